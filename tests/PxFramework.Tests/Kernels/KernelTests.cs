using PxFramework.Discretization;
using PxFramework.Kernels;
using PxFramework.Simd;
using PxFramework.Threading;

namespace PxFramework.Tests.Kernels;

/// <summary>Each kernel, at each width, against its formula in plain arithmetic.</summary>
public class KernelTests
{
    private const int Count = 32;

    private readonly Random random = new(7);
    private readonly Geometry geometry = new(Setup.Mesh("'type': 'rectangle', 'x': [0, 3], 'cells': 4"));
    private readonly double[] p, logA;
    private readonly TriangleState s;

    public KernelTests()
    {
        (p, logA) = (Draw(1.1, 6), Draw(-1, 1));
        s = new TriangleState(geometry.Area, new DrawnLaw(p, logA), () => (p, logA));
        Draw(0.1, 5).CopyTo(s.R, 0);
        foreach (double[] field in new[] { s.GradX, s.GradY, s.SigX, s.SigY, s.NX, s.NY, s.EX, s.EY })
        {
            Draw(-1, 1).CopyTo(field, 0);
        }
    }

    public static TheoryData<int> Widths => [0, 1, 2];

    [Theory]
    [MemberData(nameof(Widths))]
    public void Energy_and_gap(int width)
    {
        var sums = new double[3];
        Run(new EnergyKernel(s, 0, 1, sums), width);

        double Primal(int t) => Math.Exp(logA[t]) * Math.Pow(double.Hypot(s.GradX[t], s.GradY[t]), p[t]) / p[t];
        double Dual(int t, double a, double q) => a * Math.Pow(double.Hypot(s.SigX[t], s.SigY[t]) / a, q) / q;
        Near.Relative(Integral(Primal), sums[0], 1e-12);
        Near.Relative(Integral(
            t => Primal(t) + Dual(
                t, Math.Exp(logA[t]), p[t] / (p[t] - 1)) - s.SigX[t] * s.GradX[t] - s.SigY[t] * s.GradY[t]), sums[1], 1e-12);
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Gradient_flux_and_forces(int width)
    {
        Mesh mesh = Setup.Mesh("'type': 'rectangle', 'x': [0, 3], 'cells': 4");
        double[] force1 = new double[Count], force2 = new double[Count];
        Run(new GradientKernel(geometry, s, [.. mesh.XArray.Zip(mesh.YArray, (x, y) => 2 * x - 3 * y)]), width);
        Run(new ForceKernel(geometry, s, force1, force2), width);

        Near.Everywhere(Each(_ => 2), s.GradX, 1e-14);
        Near.Everywhere(Each(_ => -3), s.GradY, 1e-14);
        Near.Everywhere(Each(t => s.EX[t] + s.R[t] * (2 - s.NX[t])), s.SigX, 1e-14);
        Near.Everywhere(Each(t => s.EY[t] + s.R[t] * (-3 - s.NY[t])), s.SigY, 1e-14);
        Near.Everywhere(Each(t => geometry.Area[t] * (s.SigX[t] * geometry.X1[t] + s.SigY[t] * geometry.Y1[t])), force1, 1e-14);
        Near.Everywhere(Each(t => geometry.Area[t] * (s.SigX[t] * geometry.X2[t] + s.SigY[t] * geometry.Y2[t])), force2, 1e-14);
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void True_forces(int width)
    {
        double[] force1 = new double[Count], force2 = new double[Count], secants = new double[Count];
        double[] curvatures = new double[Count];
        Run(new TrueForceKernel(geometry, s, 0.1, force1, force2, new Curvatures(secants, new float[Count], curvatures)), width);

        double Length(int t) => double.Hypot(s.GradX[t], s.GradY[t]);
        double Least(int t) => Math.Exp(logA[t]) * Math.Pow(Math.Max(0.1 / Math.Sqrt(geometry.Area[t]), Length(t)), p[t] - 2);
        double[] stiffness = Each(t => Math.Exp(logA[t]) * Math.Pow(double.Hypot(s.GradX[t], s.GradY[t]), p[t] - 2));
        Near.Everywhere(stiffness, secants, 1e-13);
        Near.Everywhere(Each(t => Math.Max(1, p[t] - 1) * Math.Max(stiffness[t], Least(t))), curvatures, 1e-13);
        Near.Everywhere(Each(t => geometry.Area[t] * stiffness[t] * (s.GradX[t] * geometry.X2[t] + s.GradY[t] * geometry.Y2[t])), force2, 1e-13);
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Mismatch(int width)
    {
        double[] mismatch = new double[Count];
        Run(new MismatchKernel(s, 0.2, 2, mismatch), width);

        double Expected(int t)
        {
            double doubt = 0.2 / Math.Sqrt(geometry.Area[t]);
            double secant = Math.Exp(logA[t]) * Math.Pow(Math.Max(doubt, double.Hypot(s.GradX[t], s.GradY[t])), p[t] - 2);
            return (double.Hypot(secant * s.GradX[t] - s.SigX[t], secant * s.GradY[t] - s.SigY[t]) + secant * doubt) / 2;
        }

        Near.Everywhere(Each(Expected), mismatch, 1e-13);
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Residuals(int width)
    {
        var sums = new double[4];
        Run(new ResidualKernel(geometry, s, 2, 1, 0, sums), width);

        double Square(int t) => Math.Pow(double.Hypot(s.GradX[t] - s.NX[t], s.GradY[t] - s.NY[t]), 2);
        Near.Everywhere(
            [Integral(Square), Integral(t => s.GradX[t] * s.GradX[t] + s.GradY[t] * s.GradY[t]),
                Integral(t => s.R[t] * s.R[t] * Square(t) / 4), Integral(t => (s.SigX[t] * s.SigX[t] + s.SigY[t] * s.SigY[t]) / 4)],
            sums,
            1e-13);
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Splitting_z_keeps_a_flux_far_below_its_rounding_error(int width)
    {
        double[] t = Each(i => i % 2 == 0 ? 1e-9 : 0.7),
            flux = Each(i => Math.Exp(logA[i]) * Math.Pow(t[i], p[i] - 1)), magnitude = new double[Count];
        using var run = new RunResources(1);
        var z = new AcceleratorContext(run, s);
        Each(i => 0.6 * (flux[i] + s.R[i] * t[i])).CopyTo(z.ZX);
        Each(i => -0.8 * (flux[i] + s.R[i] * t[i])).CopyTo(z.ZY);
        Run(new MagnitudeKernel(z, 0, magnitude, [], []), width);
        Run(new SplitKernel(z, 0, magnitude, t), width);

        Near.Everywhere(Each(_ => 0.6), Each(i => s.NX[i] / t[i]), 1e-14);
        Near.Everywhere(Each(_ => -0.8), Each(i => s.EY[i] / flux[i]), 1e-11);
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Splitting_z_with_a_direction_finds_flowing_and_rigid_triangles(int width)
    {
        const double Threshold = 0.5;
        var law = new DrawnLaw(p, logA, Threshold);
        double[] frame = Draw(0, 6), angle = Draw(0, 6), t = Each(i => i % 3 == 0 ? 0 : 0.7);
        double[] flux = Each(i => t[i] == 0 ? 0.3 * Threshold : law.At(i, t[i]));
        var state = new TriangleState(geometry.Area, law, () => (p, logA))
        {
            K = Draw(0.01, 30),
            DX = Each(i => Math.Cos(frame[i])),
            DY = Each(i => Math.Sin(frame[i])),
        };
        s.R.CopyTo(state.R, 0);
        using var run = new RunResources(1);
        var z = new AcceleratorContext(run, state);
        for (int i = 0; i < Count; i++)
        {
            double along = (flux[i] + s.R[i] * state.K[i] * t[i]) * Math.Cos(angle[i] - frame[i]);
            double across = (flux[i] + s.R[i] / state.K[i] * t[i]) * Math.Sin(angle[i] - frame[i]);
            z.ZX[i] = along * state.DX[i] - across * state.DY[i];
            z.ZY[i] = along * state.DY[i] + across * state.DX[i];
        }

        double[] magnitude = new double[Count];
        Run(new MagnitudeKernel(z, 0, magnitude, new double[Count], new double[Count]), width);
        Run(new DirectedSplitKernel(z, 0, magnitude, t), width);

        Near.Everywhere(t, Each(i => double.Hypot(state.NX[i], state.NY[i])), 1e-10);
        Near.Everywhere(Each(i => t[i] * Math.Cos(angle[i])), state.NX, 1e-10);
        Near.Everywhere(Each(i => flux[i] * Math.Sin(angle[i])), state.EY, 1e-10);
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void A_rounded_law_moves_each_of_its_points_towards_the_origin(int width)
    {
        const double Mu = 0.01, Epsilon = 0.002;
        double[] t = Draw(0.7, 2), flux = Each(i => Math.Exp(logA[i]) * Math.Pow(t[i], p[i] - 1));
        double[] shrink = Each(i => Math.Sqrt(1 - Mu / (t[i] * flux[i]) - Epsilon / t[i])), magnitude = new double[Count];
        s.Rounding = new Rounding(Math.Log(Mu), Epsilon);
        using var run = new RunResources(1);
        var z = new AcceleratorContext(run, s);
        Each(i => 0.6 * shrink[i] * (flux[i] + s.R[i] * t[i])).CopyTo(z.ZX);
        Each(i => -0.8 * shrink[i] * (flux[i] + s.R[i] * t[i])).CopyTo(z.ZY);

        Run(new MagnitudeKernel(z, 0, magnitude, [], []), width);
        Run(new DirectedSplitKernel(z, 0, magnitude, t), width);

        Near.Everywhere(Each(i => 0.6 * shrink[i] * t[i]), s.NX, 1e-12);
        Near.Everywhere(Each(i => -0.8 * shrink[i] * flux[i]), s.EY, 1e-12);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(18)]
    public void Extremes_see_a_NaN_in_the_wide_part_and_in_the_rest(int place)
    {
        double[] values = [.. Enumerable.Range(-12, 19).Select(i => (double)i)];
        Assert.Equal(new Extremes(-12, 6, true), Extremes.Of(values));

        values[place] = double.NaN;
        Assert.False(Extremes.Of(values).AreFinite);
    }

    [Fact]
    public void Wide_exp_and_log_are_right_to_rounding_over_the_whole_range()
    {
        var result = new double[WideLanes.Count];
        foreach (double x in Enumerable.Range(0, 20_000).Select(i => (i % 2 == 0 ? 700 : 0.5) * (2 * random.NextDouble() - 1)))
        {
            WideLanes.Exp(x).Store(result, 0);
            Near.Relative(Math.Exp(x), result[0], 5e-16);
            WideLanes.Log(Math.Exp(x)).Store(result, 0);
            Near.Relative(Math.Log(Math.Exp(x)), result[0], 7e-16);
        }
    }

    [Fact]
    public void Single_precision_round_trips_at_every_width()
    {
        static float[] Doubled<T>()
            where T : struct, ILanes<T>
        {
            float[] values = [1, 2, 3, 4, 5, 6, 7, 8, 9];
            for (int i = 0; i < 8; i += T.Count)
            {
                (2 * T.Load(values, i)).Store(values, i);
            }

            return values;
        }

        Assert.All([Doubled<OneLane>(), Doubled<PortableLanes>(), Doubled<WideLanes>()], values =>
            Assert.Equal([2, 4, 6, 8, 10, 12, 14, 16, 9], values));
    }

    private static void Run<TKernel>(TKernel kernel, int width)
        where TKernel : ILaneKernel, allows ref struct
    {
        switch (width)
        {
            case 0: kernel.Run<OneLane>(0, Count); break;
            case 1: kernel.Run<PortableLanes>(0, Count); break;
            default: kernel.Run<WideLanes>(0, Count); break;
        }
    }

    private static double[] Each(Func<int, double> value) => [.. Enumerable.Range(0, Count).Select(value)];

    private double Integral(Func<int, double> value) => Each(t => geometry.Area[t] * value(t)).Sum();

    private double[] Draw(double from, double to) => Each(_ => double.Lerp(from, to, random.NextDouble()));
}
