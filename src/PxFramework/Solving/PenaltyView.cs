namespace PxFramework.Solving;

/// <summary>The iterate as a penalty sees it.</summary>
internal sealed class PenaltyView(Iterate iterate) : PenaltyContext
{
    /// <summary>Leaves room for r |∇u|² within the range of a double.</summary>
    private const double Range = 1e150;

    public override RunContext Run => iterate.Run;

    public override IterationState State => iterate.State;

    public override TriangleState Triangles => iterate.Triangles;

    public override double MeanGradient => (iterate.U.Max() - iterate.U.Min()) / iterate.Problem.Geometry.Diameter;

    public override double LogExpectedGradient(int triangle) => iterate.Units.LogExpectedGradient(triangle);

    public override double ToWorkingUnits(double penalty) => Math.Clamp(iterate.Units.WorkingPenalty(penalty), 1 / Range, Range);
}
