namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// Follows how fast the run gains digits. With directions that fit, the iteration is nearly Newton's and gains one in a few
/// steps. Where it does not, they are wrong and do harm, and are not trusted again until the iterate is much nearer.
/// </summary>
internal sealed class Headway
{
    public const int Patience = 30;

    /// <summary>The falls in the change that count as a gain: one digit while directions are trusted, and else two.</summary>
    private const double Digit = 0.1, TwoDigits = 0.01;

    private double change = double.PositiveInfinity;

    public bool TrustsDirections { get; private set; } = true;

    /// <summary>The iteration of the last gain.</summary>
    public int LastGain { get; private set; }

    public void Note(IterationState state)
    {
        if (state.RelativeChange < (TrustsDirections ? Digit : TwoDigits) * change)
        {
            change = state.RelativeChange;
            LastGain = state.Iteration;
        }

        TrustsDirections = state.Iteration - LastGain <= Patience;
    }
}
