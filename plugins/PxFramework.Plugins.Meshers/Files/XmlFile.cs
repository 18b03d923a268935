using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>An XML document, read without expanding an entity or fetching anything, and its places for messages.</summary>
internal sealed class XmlFile
{
    /// <summary>The text of an element must fit in a string.</summary>
    private const int MaxBytes = 1000 << 20;
    private const int MaxDepth = 64;
    private const int HeadBytes = 4096;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        IgnoreComments = true,
    };

    public XmlFile(string name, ReadOnlySpan<byte> content)
    {
        Name = name;
        byte[] bytes = content.Length <= MaxBytes ? content.ToArray() : throw new InputException(Invariant(
            $"{name} has more XML than the limit of {MaxBytes >> 20} MB; save its arrays as appended or HDF5 data."));
        try
        {
            CheckDepth(bytes);
            using XmlReader reader = Open(bytes);
            Root = XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException exception)
        {
            throw new InputException($"{name} is not valid XML: {exception.Message} Export it again.", exception);
        }
    }

    public string Name { get; }

    public XElement Root { get; }

    public static bool HasRoot(Scanner file, ReadOnlySpan<byte> openingTag) =>
        file.PeekWord() is [(byte)'<', ..] && file.Rest[..Math.Min(file.Rest.Length, HeadBytes)].IndexOf(openingTag) >= 0;

    public string Place(XElement element) => Invariant($"{Name}, line {((IXmlLineInfo)element).LineNumber}");

    public InputException Error(XElement element, string message) => new($"{Place(element)}: {message}.");

    public XElement Child(XElement parent, string name) =>
        parent.Element(name) ?? throw Error(parent, $"{parent.Name} has no {name}; export the mesh again");

    public int Count(XElement element, string attribute, int? absent = null) =>
        element.Attribute(attribute) is null && absent is { } usual ? usual
        : int.TryParse((string?)element.Attribute(attribute), CultureInfo.InvariantCulture, out int count) && count >= 0 ? count
        : throw Error(element, $"{attribute} must be a count below 2³¹; correct it, or export the mesh again");

    /// <summary>The element's own text. VTK puts other elements among it.</summary>
    public static byte[] Text(XElement element) =>
        Encoding.UTF8.GetBytes(string.Concat(element.Nodes().OfType<XText>().Select(text => text.Value)));

    public double[] Numbers(XElement element)
    {
        var words = new Scanner(Name, Text(element));
        var numbers = new List<double>();
        while (words.Word() is { IsEmpty: false } word)
        {
            numbers.Add(Numerals.TryParseAny(word, out double value)
                ? value
                : throw Error(element, $"expected a number, but found {Scanner.Quote(word)}; correct it"));
        }

        return [.. numbers];
    }

    /// <summary>The scanner has already turned wide encodings into UTF-8, so the declared one is passed over.</summary>
    private static XmlReader Open(byte[] bytes) => XmlReader.Create(new StreamReader(new MemoryStream(bytes)), Settings);

    private void CheckDepth(byte[] bytes)
    {
        using XmlReader reader = Open(bytes);
        while (reader.Read())
        {
            if (reader.Depth > MaxDepth)
            {
                throw new InputException(Invariant($"{Name} nests more than {MaxDepth} elements; export it again."));
            }
        }
    }
}
