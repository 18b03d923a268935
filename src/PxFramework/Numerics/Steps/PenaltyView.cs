using PxFramework.Discretization;

namespace PxFramework.Steps;

/// <summary>The iterate as a penalty sees it.</summary>
internal sealed class PenaltyView(
    RunContext run,
    IterationState state,
    TriangleState triangles,
    Geometry geometry,
    WorkingUnits units,
    WorkingValues u,
    StepSystem system,
    Ties ties) : PenaltyContext
{
    /// <summary>Leaves room for r |∇u|² within the range of a double.</summary>
    private const double Range = 1e150;

    private double[]? heights;

    public override RunContext Run => run;

    public override IterationState State => state;

    public override TriangleState Triangles => triangles;

    public bool AllowsDirection { get; init; }

    public bool AllowsRounding { get; init; }

    public bool StartsFromGuess { get; init; }

    public override bool HasGuess => StartsFromGuess;

    public override double TypicalGradient => u.Relief / geometry.Diameter;

    public override ReadOnlySpan<double> MeasureHeights()
    {
        heights ??= new double[geometry.Count];
        Array.Clear(heights);
        for (int i = 0; i < geometry.Corners.Length; i++)
        {
            heights[i / 3] += Math.Abs(u.Offsets[geometry.Corners[i]]) / (3 * geometry.Diameter);
        }

        return heights;
    }

    public override int[] CapFloatingParts(Span<double> logPenalties, double logContrast) =>
        ties.Cap(logPenalties, logContrast, units.MassFactor);

    public override double RescaleFluxes(double logFactor)
    {
        int power = units.RescaleFluxes(logFactor);
        foreach (double[] values in (double[][])[triangles.R, triangles.EX, triangles.EY, triangles.SigX, triangles.SigY])
        {
            Vectors.ScaleByPowerOfTwo(values, power);
        }

        triangles.Rounding = triangles.Rounding?.Rescaled(power * Math.Log(2));
        return power * Math.Log(2);
    }

    public override double MeasureDrag() => system.Drag;

    public override bool TryUseDirection()
    {
        if (AllowsDirection && !system.HasPattern && !triangles.HasDirection)
        {
            triangles.K = GC.AllocateUninitializedArray<double>(geometry.Count);
            triangles.DX = GC.AllocateUninitializedArray<double>(geometry.Count);
            triangles.DY = new double[geometry.Count];
            Array.Fill(triangles.K, 1);
            Array.Fill(triangles.DX, 1);
        }

        return triangles.HasDirection;
    }

    public override bool TryRound(Rounding rounding)
    {
        triangles.Rounding = AllowsRounding ? rounding : null;
        return AllowsRounding;
    }

    public override double LogExpectedGradient(int triangle)
    {
        double log = 0;
        units.LogExpectedGradients(triangle, new Span<double>(ref log));
        return log;
    }

    public override void LogExpectedGradients(int first, Span<double> logGradients) =>
        units.LogExpectedGradients(first, logGradients);

    public override double ToWorkingUnits(double penalty) => Math.Clamp(units.WorkingPenalty(penalty), 1 / Range, Range);
}
