using System.Buffers.Binary;
using PxFramework.Tables;

namespace PxFramework.Plugins.Data.Images;

/// <summary>Netpbm's grey maps, as text (P2) or bytes (P5).</summary>
internal static class PgmReader
{
    public static GreyImage Read(Scanner file)
    {
        bool isText = file.Bytes(2, "the format")[1] == '2';
        var image = new GreyImage(file.Name, Whole(file, "the width", int.MaxValue), Whole(file, "the height", int.MaxValue));
        int white = Whole(file, "the value of white", ushort.MaxValue);
        file.Bytes(1, "a pixel");
        file.IsBinary = !isText;
        for (int i = 0; i < image.Values.Length; i++)
        {
            int grey = isText ? Whole(file, "a pixel", ushort.MaxValue)
                : white < 256 ? file.Bytes(1, "a pixel")[0]
                : BinaryPrimitives.ReadUInt16BigEndian(file.Bytes(2, "a pixel"));
            if (grey > white || white == 0)
            {
                throw file.Error("a pixel is brighter than the header's white, or that white is 0; save the image again");
            }

            image.Set(i % image.Width, i / image.Width, (grey, grey, grey, white), white);
        }

        return image;
    }

    private static int Whole(Scanner file, string wanted, int most)
    {
        ReadOnlySpan<byte> word = file.Word();
        return word.IsEmpty ? throw file.Truncated(wanted)
            : Numerals.TryParseWhole(word, out long value) && value >= 0 && value <= most ? (int)value
            : throw file.Error($"expected {wanted}, but found {Scanner.Quote(word)}; save the image again");
    }
}
