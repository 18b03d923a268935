namespace PxFramework.Adaptivity;

/// <summary>
/// Chooses by how much each refinement should lower the error, and notices when the bracket has stopped closing.
/// </summary>
internal sealed class Pace(double tolerance)
{
    /// <summary>With meshes that grow fourfold, all earlier ones together cost a third of the last.</summary>
    private const double Stride = 4;

    /// <summary>
    /// A miss costs a whole solve, and going a little too far costs little, so the aim is this share of the tolerance.
    /// </summary>
    private const double Margin = 0.8;

    /// <summary>
    /// So many refinements in a row that each aim at a quarter, and together leave more than this share, have failed.
    /// </summary>
    private const int Patience = 5;
    private const double LittleGain = 0.6;

    private readonly List<double> errors = [], widths = [];

    /// <summary>
    /// The factor that was asked of the last refinement, and the power of it that refinements have given.
    /// </summary>
    private double asked = 1, yield = 1;

    public bool HasStalled => errors.Count > Patience && HasGainedLittle(Patience);

    /// <summary>Whether the last few meshes look like the start of a stall.</summary>
    public bool IsSlow => errors.Count > 2 && HasGainedLittle(2);

    /// <summary>A stall goes by the width of the bracket, since the error has no scale while u is still constant.</summary>
    public void Note(double error, double width)
    {
        if (errors.Count > 0 && Math.Log(error / errors[^1]) / Math.Log(asked) is var power && double.IsFinite(power))
        {
            yield = Math.Clamp(power, 0.5, 1.5);
        }

        errors.Add(error);
        widths.Add(width);
    }

    /// <summary>
    /// The factor to ask for. The steps that are left are made equal, so that the last is not a short one.
    /// </summary>
    public double Next()
    {
        double left = Math.Log(errors[^1] / (Margin * tolerance));
        double step = double.IsFinite(left) ? left / Math.Ceiling(left / Math.Log(Stride)) : Math.Log(Stride);
        return asked = Math.Exp(-Math.Min(step / yield, 1.25 * Math.Log(Stride)));
    }

    private bool HasGainedLittle(int steps) => !(widths[^steps..].Min() < LittleGain * widths[^(steps + 1)]);
}
