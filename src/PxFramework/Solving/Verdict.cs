using static System.FormattableString;

namespace PxFramework.Solving;

/// <summary>Checks a criterion's claim against measures that no component controls. Stopped and converged are different things.</summary>
internal static class Verdict
{
    /// <summary>The gap goes with the square of the error in the energy norm, so this is an error of about 1%.</summary>
    private const double LargeGap = 1e-4;

    private const double LargeVertexStep = 1e-4;
    private const double LargeSolveResidual = 0.5;

    /// <summary>Values below it have lost digits to underflow.</summary>
    private const double SmallestValue = 1e-300;

    public static StopDecision OutOfIterations(int limit) =>
        StopDecision.GiveUp(
            Invariant($"maxIterations ({limit}) was reached; raise it, or use the default penalty and accelerator if you changed them"));

    public static StopDecision Review(StopDecision claim, Iterate iterate) =>
        claim.IsConverged && Objection(iterate) is { } objection ? StopDecision.GiveUp($"{claim.Reason}, but {objection}") : claim;

    private static string? Objection(Iterate iterate)
    {
        const string Remedy = "tighten stopping.tolerance, or use the default penalty";
        IterateView state = iterate.State;
        double size = Discretization.Vectors.MaxAbs(state.Values);
        if (!double.IsFinite(size) || (size < SmallestValue && Discretization.Vectors.MaxAbs(iterate.U) > 0))
        {
            return "u is beyond the range of a double; choose units in which the data is nearer to 1";
        }

        if (!(state.DualityGap <= LargeGap))
        {
            return Invariant($"the duality gap is still {state.DualityGap:0.0e+0}; {Remedy}");
        }

        if (!(state.Corrections.OfOneVertex <= LargeVertexStep))
        {
            return Invariant($"a vertex still has to move by {state.Corrections.OfOneVertex:0.0e+0} of max |u|; {Remedy}");
        }

        if (!(state.Corrections.Hidden <= LargeVertexStep))
        {
            return "rounding holds a stiff or weakly held part of the domain back; use the default penalty, or less stretched cells";
        }

        return state.Corrections.SolveResidual <= LargeSolveResidual
            ? null
            : "the linear solver leaves most of its system unsolved; tighten its tolerance, or choose another linearSolver";
    }
}
