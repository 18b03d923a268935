using System.Globalization;
using System.Xml.Linq;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Tables;
using PxFramework.Text;

namespace PxFramework.Plugins.Meshers.Xdmf;

/// <summary>The numbers of a DataItem: in the XML itself, in an HDF5 file, or in a file of plain bytes.</summary>
internal sealed class XdmfArrays(XmlFile xml) : IDisposable
{
    private readonly Allowance allowance = new();
    private readonly Dictionary<string, Hdf5File> files = [];

    /// <summary>The first of these attributes that is there, in capitals. Versions 2 and 3 differ in names.</summary>
    public static string? Setting(XElement element, params string[] names) =>
        names.Select(name => (string?)element.Attribute(name))
            .FirstOrDefault(value => value is not null)?.Trim().ToUpperInvariant();

    public static string? NumberKind(XElement item) => Setting(item, "NumberType", "DataType");

    /// <summary>The number of values that the item announces.</summary>
    public double Length(XElement item) =>
        (Setting(item, "Dimensions") ?? "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("")
            .Aggregate(1.0, (product, word) => uint.TryParse(word, CultureInfo.InvariantCulture, out uint length)
                ? product * length
                : throw xml.Error(item, "a DataItem needs whole Dimensions; export the mesh without references"));

    public double[] Read(XElement item)
    {
        if (Setting(item, "ItemType") is not (null or "UNIFORM") || item.Attribute("Reference") is not null)
        {
            throw xml.Error(item, "px reads no references, slabs or functions; open the file in ParaView, and save it as .vtu");
        }

        double length = Length(item);
        InputException WrongSize() => xml.Error(item, "the data does not have these Dimensions; export the mesh again");
        void CheckShape(double[] shape)
        {
            if (shape.Aggregate(1.0, (product, extent) => product * extent) != length)
            {
                throw WrongSize();
            }
        }

        double[] values = Setting(item, "Format") switch
        {
            null or "XML" => xml.Numbers(item),
            "HDF" => FromHdf5(item, CheckShape),
            "BINARY" => FromBytes(item, allowance.Take(length, xml.Place(item))),
            _ => throw xml.Error(item, "the Format must be XML, HDF or Binary"),
        };
        return values.Length == length ? values : throw WrongSize();
    }

    public void Dispose()
    {
        foreach (Hdf5File file in files.Values)
        {
            file.Dispose();
        }
    }

    private double[] FromHdf5(XElement item, Action<double[]> checkShape)
    {
        string address = item.Value.Trim();
        int colon = address.LastIndexOf(":/", StringComparison.Ordinal) is > 1 and var rooted
            ? rooted
            : address.LastIndexOf(':');
        string path = colon > 0
            ? Beside(item, address[..colon])
            : throw xml.Error(item, "name the file and the array, as in mesh.h5:/data0");
        if (!files.TryGetValue(path, out Hdf5File? file))
        {
            files[path] = file = new Hdf5File(path, InputFile.Read(path, Scanner.MaxBytes), allowance);
        }

        return file.Read(address[(colon + 1)..], checkShape);
    }

    private double[] FromBytes(XElement item, int count)
    {
        string kind = NumberKind(item) ?? "FLOAT";
        int size = kind is "CHAR" or "UCHAR" ? 1 : xml.Count(item, "Precision", absent: kind is "SHORT" or "USHORT" ? 2 : 4);
        if (size is not (4 or 8) && (kind == "FLOAT" || size is not (1 or 2)))
        {
            throw xml.Error(item, "the Precision must be 4 or 8");
        }

        var type = new NumberType(kind == "FLOAT" ? 'f' : kind.StartsWith('U') ? 'u' : 'i', size);
        ReadOnlySpan<byte> bytes = InputFile.Read(Beside(item, item.Value.Trim()), Scanner.MaxBytes);
        bytes = bytes[Math.Min(bytes.Length, xml.Count(item, "Seek", absent: 0))..];
        return type.Decode(bytes[..Math.Min(bytes.Length, count * size)], Setting(item, "Endian") == "BIG");
    }

    /// <summary>On Windows, a name that starts with two slashes would reach another machine.</summary>
    private string Beside(XElement item, string name)
    {
        string folder = Path.GetDirectoryName(xml.Name) ?? "";
        string path = Path.Combine(folder, name);
        if (name is ['/' or '\\', '/' or '\\' or '?', ..] || name.Contains("://", StringComparison.Ordinal))
        {
            throw xml.Error(item, "the data must be a local file; put it beside the XDMF file, and give only its name");
        }

        // Some writers record the path as it was from their own working folder.
        string moved = Path.Combine(folder, Path.GetFileName(name));
        return File.Exists(path) ? path
            : File.Exists(moved) ? moved
            : throw xml.Error(item, $"there is no file {path}; keep it beside the XDMF file");
    }
}
