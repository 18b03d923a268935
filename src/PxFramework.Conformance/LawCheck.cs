using PxFramework.Threading;

namespace PxFramework.Conformance;

internal static class LawCheck
{
    /// <summary>A flux beyond this may overflow, which the host allows for.</summary>
    public const double Huge = 1e100;

    /// <summary>The mesh has more triangles than one batch.</summary>
    private const int Cells = 24;

    private static readonly Func<double, double>[] Exponents = [_ => 1, _ => 1.3, _ => 2, _ => 4, x => 1.1 + 3 * x];

    public static void Run(Func<ILaw> create)
    {
        Mesh mesh = UnitSquare.Of(Cells);
        using var run = new RunResources(4);
        string?[] refusals = [.. Exponents.Select(exponent => Check(create(), mesh, exponent, run))];
        ContractException.Unless(refusals.Contains(null), $"Prepare refuses every p from 1 to 4: {refusals[0]}");
    }

    /// <summary>Returns the reason if the law refuses these data, as it may.</summary>
    private static string? Check(ILaw law, Mesh mesh, Func<double, double> exponent, RunResources run)
    {
        using var owner = law as IDisposable;
        TriangleValues Given(bool isUsed, Func<(double X, double Y), double> value) => isUsed
            ? new TriangleValues([.. Enumerable.Range(0, mesh.TriangleCount).Select(t => value(mesh.Barycentre(t)))])
            : new TriangleValues(double.NaN);
        var context = new LawContext(
            mesh, "law", Given(law.UsesExponent, at => exponent(at.X)), Given(law.UsesCoefficient, at => 2 + at.Y), _ => true);
        Material material;
        try
        {
            material = law.Prepare(context);
        }
        catch (InputException refusal)
        {
            return refusal.Message;
        }

        ContractException.Unless(material is not null, $"Prepare returns null.");
        law.Flux(1, context.Site(0));
        ContractException.Unless(
            law.UsesCoefficient || !context.HasReadCoefficient,
            $"The law reads the coefficient a, but UsesCoefficient is false. Set it, or leave a to the host.");
        for (int triangle = 0; triangle < mesh.TriangleCount; triangle += 97)
        {
            CheckRise(law, context.Site(triangle));
        }

        CheckRepeats(law, context, run);
        if (material!.GetType() != typeof(Material))
        {
            new MaterialCheck(law, context, material).Run(run);
        }

        return null;
    }

    /// <summary>A gradient from 1e-6 to 1e6 for each triangle, with no order among neighbours.</summary>
    public static double GradientOn(int triangle) => Math.Pow(10, 12 * ((triangle + 1) * 0.6180339887498949 % 1) - 6);

    private static void CheckRise(ILaw law, LawSite site)
    {
        (double T, double Flux) peak = (0, 0);
        foreach (double t in Enumerable.Range(-300, 601).Select(step => Math.Pow(10, step / 50.0)).Prepend(0))
        {
            double flux = law.Flux(t, site);

            // The host takes a limit at 0, and a value from further in where a formula's parts overflow.
            if (peak.Flux > Huge || (double.IsNaN(flux) && t is 0 or > 100))
            {
                continue;
            }

            ContractException.Unless(
                flux >= 0 && double.IsFinite(flux),
                $"Flux gives {flux} at t = {t:G4}; it must be finite, and 0 or greater. To read p or a, set UsesExponent or UsesCoefficient.");
            ContractException.Unless(
                flux >= (1 - 1e-7) * peak.Flux,
                $"Flux falls from {peak.Flux:G9} at t = {peak.T:G4} to {flux:G9} at t = {t:G4}; it must never fall.");
            peak = flux > peak.Flux ? (t, flux) : peak;
        }

        ContractException.Unless(peak.Flux > 0, $"Flux is 0 for every t; it must resist a gradient.");
    }

    private static void CheckRepeats(ILaw law, LawContext context, RunResources run)
    {
        double Flux(int triangle) => law.Flux(GradientOn(triangle), context.Site(triangle));
        double[] first = [.. Enumerable.Range(0, context.Mesh.TriangleCount).Select(Flux)];
        run.For(32, round =>
        {
            for (int i = 0; i < first.Length; i++)
            {
                int triangle = (i + 37 * round) % first.Length;
                double again = Flux(triangle);
                ContractException.Unless(
                    again.Equals(first[triangle]),
                    $"Flux gives {first[triangle]:R} and then, on several threads, {again:R} for the same t; keep no state between calls.");
            }
        });
    }
}
