using System.Xml;
using System.Xml.Linq;

namespace PxFramework.Plugins.Meshers.Xdmf;

/// <summary>A grid that lists cells of its own, and its place among the file's collections.</summary>
internal sealed record XdmfGrid(XElement Element)
{
    public string? Name => (string?)Element.Attribute("Name");

    /// <summary>For messages. Writers often give several grids one name.</summary>
    public string Title => FormattableString.Invariant(
        $"the grid {(Name is null ? "" : $"'{Name}' ")}at line {((IXmlLineInfo)Element).LineNumber}");

    /// <summary>Of a time series, only the first step counts.</summary>
    public static IEnumerable<XdmfGrid> AllIn(XElement parent) =>
        parent.Elements("Grid").Take(XdmfArrays.Setting(parent, "CollectionType") == "TEMPORAL" ? 1 : int.MaxValue)
            .SelectMany(grid => IsWrittenOut(grid.Element("Topology")) ? [new XdmfGrid(grid)] : AllIn(grid));

    public static bool IsWrittenOut(XElement? part) =>
        part is not null && part.DescendantsAndSelf().All(element => element.Attribute("Reference") is null);

    /// <summary>Whether the file says that the two are parts of one whole.</summary>
    public bool IsCollectedWith(XdmfGrid other) =>
        Element.Ancestors("Grid").Intersect(other.Element.Ancestors("Grid")).Any();

    /// <summary>Whether an include or a reference that stands for this grid's points names the other grid.</summary>
    public bool BorrowsFrom(XdmfGrid other) => other.Name is { } name && Element.Elements()
        .Where(part => part.Name.LocalName is "include" or "Geometry")
        .SelectMany(part => part.DescendantsAndSelf().Attributes().Select(attribute => attribute.Value).Append(part.Value))
        .Any(path => path.Replace('"', '\'').Contains($"@Name='{name}'", StringComparison.Ordinal));
}
