using System.Numerics;
using PureHDF;
using PureHDF.Filters;
using PureHDF.VOL.Native;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>The numeric arrays of an HDF5 file. PureHDF is used only from here, so it loads only for such a file.</summary>
internal sealed class Hdf5File : IDisposable
{
    private readonly string path;
    private readonly Allowance allowance;
    private readonly ReadOnlyMemory<byte> content;
    private readonly NativeFile file;

    static Hdf5File() => H5Filter.Register(new BoundedDeflate());

    public Hdf5File(string path, ReadOnlyMemory<byte> content, Allowance allowance)
    {
        this.path = path;
        this.content = content;
        this.allowance = allowance;
        file = Guarded(path, () => H5File.Open(Inflater.AsStream(content)));
    }

    /// <summary>The arrays and groups at the top, each with the text of its attribute <paramref name="label"/>.</summary>
    public (string Name, bool IsArray, string? Label)[] Children(string label) => Guarded(path, () => file.Children()
        .Where(child => child is IH5Dataset or IH5Group)
        .Select(child => (
            child.Name,
            child is IH5Dataset,
            child.AttributeExists(label) ? child.Attribute(label).Read<string>() : null))
        .ToArray());

    public bool IsCompound(string name) => Guarded(path, () => file.Dataset(name).Type.Class == H5DataTypeClass.Compound);

    public bool HasAttribute(string name, string attribute) => Guarded(path, () => file.Get(name).AttributeExists(attribute));

    /// <summary>The last index runs fastest. <paramref name="checkShape"/> may refuse the array before it is read.</summary>
    public double[] Read(string name, Action<double[]> checkShape) => Guarded($"{path}, array {name}", () =>
    {
        IH5Dataset array = file.LinkExists(name)
            ? file.Dataset(name)
            : throw new InputException($"{path} has no array {name}; keep the files of one export together.");
        double[] shape = Array.ConvertAll(array.Space.Dimensions, length => (double)length);
        checkShape(shape);
        double count = shape.Aggregate(1.0, (product, length) => product * length);

        // A chunk is unpacked whole, and may be larger than its array.
        double[] chunk = array.Layout.Class == H5DataLayoutClass.Chunked
            ? [.. array.Layout.Chunks.Take(shape.Length).Select(length => (double)length)]
            : [];
        allowance.Take(Math.Max(count, chunk.Aggregate(1.0, (product, length) => product * length)), path);
        if (chunk.Length > 0
            && Hdf5Chunks.NumberingsDiffer(array.Space.Dimensions, array.Space.MaxDimensions, chunk)
            && Hdf5Chunks.AreNumbered(content.Span))
        {
            throw new InputException($"{path}, array {name}: px cannot read chunks in HDF5's 1.10 format where the array "
                + "has room for more columns. Write it without maxshape, or without libver='latest'.");
        }

        return count == 0 ? [] : Numbers(array);
    });

    public void Dispose() => file.Dispose();

    private static double[] Numbers(IH5Dataset array) => (array.Type.Class, array.Type.Size) switch
    {
        (H5DataTypeClass.FloatingPoint, 8) => array.Read<double[]>(),
        (H5DataTypeClass.FloatingPoint, 4) => Widened<float>(array),
        (H5DataTypeClass.FixedPoint, 8) => array.Type.FixedPoint.IsSigned ? Widened<long>(array) : Widened<ulong>(array),
        (H5DataTypeClass.FixedPoint, 4) => array.Type.FixedPoint.IsSigned ? Widened<int>(array) : Widened<uint>(array),
        (H5DataTypeClass.FixedPoint, 2) => array.Type.FixedPoint.IsSigned ? Widened<short>(array) : Widened<ushort>(array),
        (H5DataTypeClass.FixedPoint, 1) => array.Type.FixedPoint.IsSigned ? Widened<sbyte>(array) : Widened<byte>(array),
        _ => throw new NotSupportedException("it does not hold real numbers"),
    };

    private static double[] Widened<T>(IH5Dataset array)
        where T : INumberBase<T> => Array.ConvertAll(array.Read<T[]>(), double.CreateTruncating);

    /// <summary>PureHDF reports a damaged file with exceptions of any type.</summary>
    private static T Guarded<T>(string place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is not (InputException or OperationCanceledException))
        {
            throw new InputException(
                $"{place} cannot be read as HDF5: {exception.GetBaseException().Message.TrimEnd('.')}. "
                    + "Export it again, little-endian, with gzip compression or none.",
                exception);
        }
    }

    /// <summary>Stops at the size of a chunk, where the library's own filter inflates all that it is given.</summary>
    private sealed class BoundedDeflate : IH5Filter
    {
        /// <summary>Room for what other filters add, such as a checksum.</summary>
        private const int Slack = 1024;

        public ushort FilterId => DeflateFilter.Id;

        public string Name => "deflate";

        public Memory<byte> Filter(FilterInfo info)
        {
            if (!info.Flags.HasFlag(H5FilterFlags.Decompress))
            {
                return new DeflateFilter().Filter(info);
            }

            using var plain = new MemoryStream();
            int length = Inflater.Append(info.Buffer, info.ChunkSize + Slack, plain, "a chunk");
            return plain.GetBuffer().AsMemory(0, length);
        }

        public uint[] GetParameters(uint[] chunkDimensions, uint typeSize, Dictionary<string, object>? options) =>
            new DeflateFilter().GetParameters(chunkDimensions, typeSize, options);
    }
}
