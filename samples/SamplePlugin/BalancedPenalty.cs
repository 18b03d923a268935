using PxFramework;

namespace SamplePlugin;

/// <summary>One r for all triangles: ‖σ‖ / ‖∇u‖, which gives the two terms of z = η + r ∇u the same size.</summary>
public sealed class BalancedPenalty : IPenalty
{
    public bool AllowsRenumbering => true;

    /// <summary>In working units, typical gradients and fluxes are near 1.</summary>
    public void Start(PenaltyContext context) => context.Penalty.Fill(1);

    public bool Review(PenaltyContext context)
    {
        // Reviews grow rarer, because the method is sure to converge only under an r that stays.
        if (!int.IsPow2(context.State.Iteration))
        {
            return false;
        }

        TriangleState state = context.Triangles;
        double aim = Norm(state.SigmaX, state.SigmaY, state.Area) / Norm(state.GradientX, state.GradientY, state.Area);
        bool isWorthIt = double.IsNormal(aim) && Math.Abs(Math.Log2(aim / context.Penalty[0])) > 1;
        if (isWorthIt)
        {
            context.Penalty.Fill(aim);
        }

        return isWorthIt;
    }

    private static double Norm(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> area)
    {
        double sum = 0;
        for (int i = 0; i < area.Length; i++)
        {
            sum += area[i] * (x[i] * x[i] + y[i] * y[i]);
        }

        return Math.Sqrt(sum);
    }
}
