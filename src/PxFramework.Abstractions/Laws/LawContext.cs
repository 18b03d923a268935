namespace PxFramework;

/// <summary>The triangles that a law holds on, with their coefficients.</summary>
public sealed class LawContext
{
    private readonly Func<int, bool> holdsOn;
    private readonly Lock gate = new();
    private readonly List<string> warnings = [];

    /// <summary>It is replaced and never changed, so it can be read without the lock.</summary>
    private (Field Option, TriangleValues Values)[] samples = [];

    internal LawContext(Mesh mesh, string key, TriangleValues exponent, TriangleValues coefficient, Func<int, bool> holdsOn)
    {
        Domain = mesh;
        Key = key;
        Exponent = exponent;
        GivenCoefficient = coefficient;
        this.holdsOn = holdsOn;
    }

    /// <summary>The whole mesh, which the host may have renumbered or refined. Triangles go by their index in it.</summary>
    /// <remarks>
    /// A law that reads it may vary within a triangle, so the bounds on its energy are then only estimates.
    /// </remarks>
    public Mesh Mesh
    {
        get
        {
            NotePlace();
            return Domain;
        }
    }

    /// <summary>The law's key, such as <c>problem.law</c>, for messages.</summary>
    public string Key { get; }

    /// <summary>p.</summary>
    public TriangleValues Exponent { get; }

    /// <summary>a, for a law that has <see cref="ILaw.UsesCoefficient"/>.</summary>
    public TriangleValues Coefficient
    {
        get
        {
            // Writing only once keeps the threads from fighting over the memory.
            if (!HasReadCoefficient)
            {
                HasReadCoefficient = true;
            }

            return GivenCoefficient;
        }
    }

    /// <summary>The mesh, for the host.</summary>
    internal Mesh Domain { get; }

    /// <summary>The options that have been sampled, so that the host can tell whether the mesh holds them exactly.</summary>
    internal IEnumerable<(Field Option, TriangleValues Values)> Samples => samples;

    /// <summary>Whether the law has read a triangle's place, and so may vary within one.</summary>
    internal bool HasReadPlace { get; private set; }

    /// <summary>Whether the energy density comes from quadrature, and not from a closed form.</summary>
    internal bool IsIntegrated { get; set; }

    /// <summary>Whether the law has read a.</summary>
    internal bool HasReadCoefficient { get; private set; }

    /// <summary>a, for the host.</summary>
    internal TriangleValues GivenCoefficient { get; }

    /// <summary>Whether all that the law has read so far is the same on every triangle.</summary>
    internal bool IsUniform => !HasReadPlace && Exponent.IsUniform && (!HasReadCoefficient || GivenCoefficient.IsUniform)
        && Array.TrueForAll(samples, sample => sample.Values.IsUniform);

    /// <summary>What the law has said while it was prepared.</summary>
    internal IReadOnlyList<string> Warnings => warnings;

    /// <summary>Tells the user something that does not stop the run. Call it from <see cref="ILaw.Prepare"/>.</summary>
    public void Warn(string message)
    {
        ArgumentNullException.ThrowIfNull(message);
        lock (gate)
        {
            warnings.Add(message);
        }
    }

    /// <summary>One triangle, for <see cref="ILaw.Flux"/>.</summary>
    public LawSite Site(int triangle) => new(this, triangle);

    /// <summary>An option at the barycentres. It is NaN where the law does not hold, unless it is a constant.</summary>
    public TriangleValues Sample(Field option)
    {
        ArgumentNullException.ThrowIfNull(option);
        foreach ((Field known, TriangleValues values) in Volatile.Read(ref samples))
        {
            if (known == option)
            {
                return values;
            }
        }

        lock (gate)
        {
            if (!Array.Exists(samples, sample => sample.Option == option))
            {
                Volatile.Write(ref samples, [.. samples, (option, Evaluate(option.On(Domain)))]);
            }
        }

        return Sample(option);
    }

    internal void NotePlace()
    {
        // Writing only once keeps the threads from fighting over the memory.
        if (!HasReadPlace)
        {
            HasReadPlace = true;
        }
    }

    private TriangleValues Evaluate(Field option)
    {
        if (option.NeedsNormal || (option.TriangleCount ?? Domain.TriangleCount) != Domain.TriangleCount)
        {
            throw new InputException($"{Key} has an option that does not fit the mesh; give a number, "
                + "a function of x and y, or one value for each triangle.");
        }

        return option.Constant is { } constant
            ? new TriangleValues(constant)
            : new TriangleValues([.. Enumerable.Range(0, Domain.TriangleCount).Select(
                t => holdsOn(t) && Domain.Barycentre(t) is var (x, y) ? option.At(x, y, t) : double.NaN)]);
    }
}
