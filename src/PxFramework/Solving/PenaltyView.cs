using System.Runtime.CompilerServices;

namespace PxFramework.Solving;

/// <summary>The iterate as a penalty sees it.</summary>
internal sealed class PenaltyView(Iterate iterate) : PenaltyContext
{
    /// <summary>Leaves room for r |∇u|² within the range of a double.</summary>
    private const double Range = 1e150;

    public override RunContext Run => iterate.Run;

    public override IterationState State => iterate.State;

    public override TriangleState Triangles => iterate.Triangles;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override ReadOnlySpan<double> MeasureHeights()
    {
        // The memory of z is free outside steps 2 and 3.
        Span<double> heights = iterate.ForAccelerator.ZX;
        (double[] u, int[] corners, double scale) = (iterate.U, iterate.Problem.Geometry.Corners, 1 / (3 * iterate.Problem.Geometry.Diameter));
        for (int t = 0; t < heights.Length; t++)
        {
            heights[t] = scale * (Math.Abs(u[corners[3 * t]]) + Math.Abs(u[corners[3 * t + 1]]) + Math.Abs(u[corners[3 * t + 2]]));
        }

        return heights;
    }

    public override double MeasureDrag() => iterate.Linear.Drag;

    public override double LogExpectedGradient(int triangle) => iterate.Units.LogExpectedGradient(triangle);

    public override double ToWorkingUnits(double penalty) => Math.Clamp(iterate.Units.WorkingPenalty(penalty), 1 / Range, Range);
}
