namespace PxFramework.Materials;

/// <summary>Passes on what the laws have to say, before a solve and after it.</summary>
internal static class LawRemarks
{
    /// <summary>The descriptions of the laws that have one, by key.</summary>
    public static Dictionary<string, string> Descriptions(MaterialMap materials)
    {
        var descriptions = new Dictionary<string, string>();
        foreach (Zone zone in materials.Zones)
        {
            if (zone.Material.Description is { } description)
            {
                descriptions[zone.Context.Key] = description;
            }
        }

        return descriptions;
    }

    public static void WarnOfInput(MaterialMap materials, RunContext? run)
    {
        foreach (string warning in materials.Zones.SelectMany(zone => zone.Context.Warnings))
        {
            run?.Warn(warning);
        }
    }

    /// <summary>Shows each law the largest t on its triangles.</summary>
    public static void WarnOfSolution(MaterialMap materials, int triangles, Func<int, double> tOn, RunContext run)
    {
        // A power holds for every t, so the commonest solve is spared the pass.
        if (materials.IsPowerLaw)
        {
            return;
        }

        var largest = new Dictionary<Material, double>();
        for (int first = 0, count; first < triangles; first += count)
        {
            (Zone zone, count) = materials.RunAt(first, triangles - first);
            double t = Enumerable.Range(first, count).Max(tOn);
            largest[zone.Material] = Math.Max(t, largest.GetValueOrDefault(zone.Material));
        }

        foreach (Zone zone in materials.Zones)
        {
            if (zone.Material.Review(largest[zone.Material]) is { } warning)
            {
                run.Warn(warning);
            }
        }
    }
}
