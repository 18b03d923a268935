namespace PxFramework.Materials;

/// <summary>One law on its part of the mesh.</summary>
/// <param name="Context">What it was prepared with.</param>
/// <param name="Material">What it made of that.</param>
/// <param name="LogFactor">log a, if the host multiplies by it and it is not 1.</param>
internal sealed record Zone(LawContext Context, Material Material, TriangleValues? LogFactor);

/// <summary>The material of every triangle.</summary>
internal sealed class MaterialMap
{
    /// <summary>The zone of each triangle, or null if there is only one.</summary>
    private readonly int[]? owners;
    private readonly Zone?[] zones;

    /// <exception cref="InputException">A law lacks its exponent.</exception>
    public MaterialMap(Mesh mesh, (string Key, ILaw Law)[] laws, int[]? owners, TriangleValues p, TriangleValues a)
    {
        this.owners = owners;
        zones = new Zone?[laws.Length];
        for (int index = 0; index < laws.Length; index++)
        {
            (string key, ILaw law) = laws[index];
            int own = index;
            bool HoldsOn(int triangle) => (owners?[triangle] ?? 0) == own;
            IEnumerable<int> triangles = Enumerable.Range(0, mesh.TriangleCount).Where(HoldsOn);
            if (!triangles.Any())
            {
                continue;
            }

            if (law.UsesExponent && p.Any(double.IsNaN) && triangles.Any(t => double.IsNaN(p[t])))
            {
                throw new InputException($"problem.p is missing, and {key} needs it; give a number or a formula, 1 or greater.");
            }

            // A law checks its data by looking at all of it, so it must not see that of other regions.
            TriangleValues Own(TriangleValues values) => owners is null ? values : values.Within(HoldsOn, triangles.First());
            zones[index] = ZoneOf(law, new LawContext(mesh, key, Own(p), Own(a), HoldsOn), triangles.First());
        }

        IsPowerLaw = Zones.All(zone => zone.Material.IsPowerLaw);
        HasThreshold = !IsPowerLaw && FindThreshold(mesh.TriangleCount);
    }

    public IEnumerable<Zone> Zones => zones.OfType<Zone>();

    /// <summary>What the authors of laws should know.</summary>
    public List<string> Misuses { get; } = [];

    public bool IsPowerLaw { get; }

    public bool HasThreshold { get; }

    /// <exception cref="InputException">One of the laws is not a law.</exception>
    public MaterialMap Surveyed()
    {
        foreach ((int index, Zone? zone) in zones.Index())
        {
            if (zone is { Material.IsPowerLaw: false })
            {
                LawSurvey.Check(
                    zone, [.. Enumerable.Range(0, zone.Context.Domain.TriangleCount)
                        .Where(t => (owners?[t] ?? 0) == index)]);
            }
        }

        return this;
    }

    /// <summary>The zone of a triangle, and how many triangles in a row have it, up to a limit.</summary>
    public (Zone Zone, int Count) RunAt(int first, int limit)
    {
        int owner = owners?[first] ?? 0, count = owners is null ? -1 : owners.AsSpan(first, limit).IndexOfAnyExcept(owner);
        return (zones[owner]!, count < 0 ? limit : count);
    }

    /// <summary>A law that reads a without saying so has used it already, and would get it twice.</summary>
    private Zone ZoneOf(ILaw law, LawContext context, int triangle)
    {
        Material material = law.Prepare(context);
        if (!law.UsesCoefficient)
        {
            foreach (double logT in (ReadOnlySpan<double>)[-10, 0, 5])
            {
                law.Flux(Math.Exp(logT), context.Site(triangle));
            }

            if (context.HasReadCoefficient)
            {
                Misuses.Add($"{context.Key} reads the coefficient a, so px does not multiply its flux by a again. "
                    + "Its author should set UsesCoefficient to true.");
            }
        }

        TriangleValues a = context.GivenCoefficient;
        bool multiplies = !law.UsesCoefficient && !context.HasReadCoefficient && a.Any(value => value != 1);
        return new Zone(context, material, multiplies ? a.Map(Math.Log) : null);
    }

    private bool FindThreshold(int triangles)
    {
        Span<double> thresholds = stackalloc double[Material.BatchSize];
        for (int first = 0, count; first < triangles; first += count)
        {
            (Zone zone, count) = RunAt(first, Math.Min(Material.BatchSize, triangles - first));
            zone.Material.Thresholds(first, thresholds[..count]);
            if (thresholds[..count].ContainsAnyExcept(0.0))
            {
                return true;
            }
        }

        return false;
    }
}
