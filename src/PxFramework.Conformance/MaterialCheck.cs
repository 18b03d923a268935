using PxFramework.Threading;

namespace PxFramework.Conformance;

/// <summary>Compares a tuned material with what follows from its law's flux alone.</summary>
internal sealed class MaterialCheck(ILaw law, LawContext context, Material material)
{
    /// <summary>The relative step of the differences that give a slope.</summary>
    private const double Step = 1e-6;

    private readonly Material plain = new(law, context);

    public void Run(RunResources run)
    {
        // A whole batch, and then lengths that leave SIMD lanes over.
        int count = context.Mesh.TriangleCount;
        CheckBatch(0, Material.BatchSize);
        int[] starts = [0, 1, 4, 21, 300, 611, 902, count];
        run.For(starts.Length - 1, batch => CheckBatch(starts[batch], starts[batch + 1] - starts[batch]));
    }

    private void CheckBatch(int first, int count)
    {
        Point[] points = [.. Enumerable.Range(first, count).Select(PointOn)];
        double[] logT = [.. points.Select(point => Math.Log(point.T))];
        double[] Blank() => [.. points.Select(_ => double.NaN)];
        double[] thresholds = Blank(), logExcess = Blank(), growth = Blank(), fullness = Blank(), inverse = new double[count];
        material.Thresholds(first, thresholds);
        material.Excess(first, logT, logExcess, growth);
        material.Fullness(first, logT, fullness);
        material.Invert(first, [.. points.Select(point => Math.Max(Math.Log(point.Excess), 2 * Material.LogLeast))], inverse);
        foreach ((int i, Point point) in points.Index())
        {
            CheckPower(point);
            CheckValues(point, thresholds[i], Math.Exp(logExcess[i]));
            CheckSlope(point, growth[i], inverse[i]);
            CheckFullness(point, fullness[i]);
        }

        CheckBeyondReach(first);
    }

    private void CheckPower(Point point)
    {
        double p = context.Exponent[point.Triangle];
        double power = (law.UsesCoefficient ? context.Coefficient[point.Triangle] : 1) * Math.Pow(point.T, p - 1);
        ContractException.Unless(
            !material.IsPowerLaw || (p > 1 && Math.Abs(point.Flux - power) <= 1e-9 * power),
            $"IsPowerLaw is true, but {point} is not a t^(p−1) with p > 1; p is {p}.");
    }

    private static void CheckValues(Point point, double threshold, double excess)
    {
        ContractException.Unless(
            Math.Abs(threshold - point.Threshold) <= 1e-9 * point.Flux,
            $"Thresholds gives {threshold:R} on triangle {point.Triangle}, where Flux at 0 is {point.Threshold:R}.");
        ContractException.Unless(
            Math.Abs(excess - point.Excess) <= 1e-9 * point.Flux + 1e-300,
            $"Excess gives the logarithm of {excess:R} for {point}; the flux less its value at 0 is {point.Excess:R}.");
    }

    /// <summary>At a kink, any slope between those on its two sides is right.</summary>
    private void CheckSlope(Point point, double growth, double inverse)
    {
        double below = (point.Flux - Flux(point.Triangle, point.T * (1 - Step))) / Step;
        double above = (Flux(point.Triangle, point.T * (1 + Step)) - point.Flux) / Step;
        double slope = growth * point.Excess;
        double slack = 1e-3 * Math.Max(below, above) + 1e-8 * point.Flux;
        ContractException.Unless(
            slope >= Math.Min(below, above) - slack && slope <= Math.Max(below, above) + slack,
            $"Excess gives the growth {growth:G6} for {point}; t h′ / h is {above / point.Excess:G6}.");

        // Where the flux is flat, rounding decides whether it is reached.
        if (Math.Min(below, above) > 1e-6 * point.Flux)
        {
            double reached = Flux(point.Triangle, Math.Exp(inverse));
            ContractException.Unless(
                Math.Abs(reached - point.Flux) <= 1e-7 * Math.Max(point.Flux, above),
                $"Invert gives the logarithm of {Math.Exp(inverse):R} for {point}; the flux there is {reached:R}.");
        }
    }

    private void CheckFullness(Point point, double fullness)
    {
        // A small excess over a threshold has too few digits to integrate.
        double expected = fullness;
        if (point.Excess > 1e-4 * point.Flux)
        {
            plain.Fullness(point.Triangle, [Math.Log(point.T)], new Span<double>(ref expected));
        }

        ContractException.Unless(
            Math.Abs(fullness - expected) <= 1e-6, $"Fullness gives {fullness:G9} for {point}; ∫ h / (t h) is {expected:G9}.");
    }

    private void CheckBeyondReach(int triangle)
    {
        double far = Flux(triangle, 1e100);
        if (far < LawCheck.Huge && far <= (1 + 1e-12) * Flux(triangle, 1e50))
        {
            double logT = 0;
            material.Invert(triangle, [Math.Log(2 * far)], new Span<double>(ref logT));
            ContractException.Unless(
                logT >= Material.LogMost,
                $"Invert gives {logT:R} for an excess that a flux bounded by {far:G6} never reaches; give +∞.");
        }
    }

    private Point PointOn(int triangle)
    {
        double t = LawCheck.GradientOn(triangle);
        while (t > 1e-6 && !(Flux(triangle, t) < LawCheck.Huge))
        {
            t /= 7;
        }

        double threshold = 0;
        plain.Thresholds(triangle, new Span<double>(ref threshold));
        return new Point(triangle, t, Flux(triangle, t), threshold);
    }

    private double Flux(int triangle, double t) => law.Flux(t, context.Site(triangle));

    private sealed record Point(int Triangle, double T, double Flux, double Threshold)
    {
        public double Excess => Math.Max(Flux - Threshold, 0);

        public override string ToString() =>
            FormattableString.Invariant($"the flux {Flux:R} at t = {T:R} on triangle {Triangle}");
    }
}
