namespace PxFramework.Plugins.Meshers.Files;

/// <summary>Picks the array that numbers regions and boundaries, in formats that have no fixed place for it.</summary>
internal static class CellLabels
{
    /// <summary>In order of preference.</summary>
    private static readonly string[] Usual =
    [
        "region", "regions", "gmsh:physical", "subdomains", "subdomain", "boundaries", "mat_id", "material", "materials",
        "MaterialIDs", "MaterialID", "label", "labels", "medit:ref", "CellEntityIds", "cell_tags", "facet_tags", "tags",
        "tag", "markers", "marker", "attribute", "name_to_read",
    ];

    /// <summary>The array with a usual name, or else the only one of integers.</summary>
    public static CellArray? Choose(MeshDraft draft, IReadOnlyList<CellArray> arrays)
    {
        foreach (string name in Usual)
        {
            // An array of fractions is data, whatever its name.
            CellArray? named = arrays.FirstOrDefault(array => array.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (named?.Read() is { } values && values.All(double.IsInteger))
            {
                return named with { Read = () => values };
            }
        }

        CellArray[] integers = [.. arrays.Where(array => array.IsInteger && !IsBookkeeping(array.Name))];
        if (integers.Length > 1)
        {
            string names = string.Join(", ", integers.Select(array => array.Name));
            draft.Warn($"has several arrays that could label its cells ({names}), so none is used; name one 'region'");
        }

        return integers is [var only] ? only : null;
    }

    private static bool IsBookkeeping(string name) =>
        name.StartsWith("vtk", StringComparison.Ordinal) || name.StartsWith("Global", StringComparison.OrdinalIgnoreCase);
}
