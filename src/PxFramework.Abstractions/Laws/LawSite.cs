namespace PxFramework;

/// <summary>One triangle, as a law sees it. Everything is taken at its barycentre.</summary>
public readonly struct LawSite
{
    private readonly LawContext context;
    private readonly int triangle;

    internal LawSite(LawContext context, int triangle)
    {
        this.context = context;
        this.triangle = triangle;
    }

    /// <summary>The barycentre's x.</summary>
    public double X => Place.X;

    /// <summary>The barycentre's y.</summary>
    public double Y => Place.Y;

    /// <summary>p, for a law that has <see cref="ILaw.UsesExponent"/>.</summary>
    public double Exponent => context.Exponent[triangle];

    /// <summary>a, for a law that has <see cref="ILaw.UsesCoefficient"/>.</summary>
    public double Coefficient => context.Coefficient[triangle];

    /// <summary>The value of one of the law's options here.</summary>
    public double ValueOf(Field option) => option.Constant ?? context.Sample(option)[triangle];

    internal (double X, double Y) Place
    {
        get
        {
            context.NotePlace();
            return context.Domain.Barycentre(triangle);
        }
    }
}
