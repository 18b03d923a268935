using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Certification.Flux;

/// <summary>
/// The <see cref="GapModel"/> at τ, and a stand-in for each gap. Far above the solve's gradient the law is continued in a
/// straight line, so that both stay finite, and push a flux back that is more than the law can carry.
/// </summary>
/// <param name="geometry">The triangles.</param>
/// <param name="state">∇u and the law.</param>
/// <param name="flux">τ.</param>
/// <param name="primal">G(|∇u|).</param>
/// <param name="steering">Where the line begins, and how steep it is.</param>
/// <param name="model">Receives the model.</param>
/// <param name="gaps">Receives the stand-ins.</param>
[SkipLocalsInit]
internal readonly struct ModelKernel(
    Geometry geometry, TriangleState state, TrialFlux flux, double[] primal, Steering steering, GapModel model, double[] gaps) : ILaneKernel
{
    /// <summary>The two curvatures are kept within this ratio, since a step turns τ, and their frame with it.</summary>
    private const double MostRatio = 50;

    /// <summary>Just below a law's largest flux, where G* is still finite.</summary>
    private const double Below = 1 - 1e-9;

    /// <summary>Leaves room for the products of a curvature with lengths.</summary>
    private const double Huge = 1e270;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        var block = new Block(stackalloc double[Block.Width * (end - start)]);
        Begin<T>(start, end, block);
        foreach ((double s, double t, double weight) in steering.IsRough ? GapKernel.Centre
            : model.QOut.Length > 0 ? GapKernel.Rule : GapKernel.RuleFor(flux, start, end))
        {
            Place<T>(start, end, s, t, block);
            EnergyDensity.Dual(state.Law, start, block.Held, block.Law.LogT, block.Dual);
            state.Law.Flux(start, block.Law.LogT, block.Law.LogFlux, block.Law.Growth);
            Curve<T>(start, end, weight, block);
            Add<T>(start, end, block);
            AddOutflow<T>(start, model.QOut.Length > 0 ? end : start, s, t, block);
        }
    }

    /// <summary>
    /// Finds where the straight line begins and its slope dt / ds, and starts the sums with the terms in ∇u.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Begin<T>(int start, int end, in Block block)
        where T : struct, ILanes<T>
    {
        for (int i = start; i < end; i += T.Count)
        {
            T x = T.Load(state.GradX, i), y = T.Load(state.GradY, i), area = T.Load(geometry.Area, i);
            T power = (T.Load(flux.SigmaX, i) + T.Load(flux.DeltaX, i)) * x
                + (T.Load(flux.SigmaY, i) + T.Load(flux.DeltaY, i)) * y;
            T reach = 2 * Lanes.Length(x, y) + steering.Typical;
            reach.Store(block.Reach, i - start);
            T.Log(reach).Store(block.Law.LogT, i - start);
            (area * (T.Load(primal, i) - power)).Store(gaps, i);
            (0 - area * x).Store(model.QX, i);
            (0 - area * y).Store(model.QY, i);
        }

        model.ClearCurvatures(start, end);
        state.Law.Flux(start, block.Law.LogT, block.Law.LogFlux, block.Law.Growth);
        for (int j = 0; j < end - start; j += T.Count)
        {
            T atReach = T.Exp(T.Load(block.Law.LogFlux, j)), growth = T.Load(block.Law.Growth, j);
            T slope = T.Min(T.Load(block.Reach, j) / (atReach * T.Max(growth, 1 / steering.Steepest)), Huge);
            T.Select(growth < 1, Below * atReach, double.MaxValue).Store(block.Cap, j);
            T.Select(growth < 1, slope, 0).Store(block.Slope, j);
        }
    }

    /// <summary>τ at one point of each triangle: its size, its direction, and its size up to the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Place<T>(int start, int end, double s, double t, in Block block)
        where T : struct, ILanes<T>
    {
        for (int i = start, j = 0; i < end; i += T.Count, j += T.Count)
        {
            (T reachX, T reachY) = GapKernel.Reach<T>(geometry, i, s, t);
            T outflow = T.Load(flux.Outflow, i);
            T x = T.Load(flux.SigmaX, i) + T.Load(flux.DeltaX, i) + outflow * reachX;
            T y = T.Load(flux.SigmaY, i) + T.Load(flux.DeltaY, i) + outflow * reachY;
            T size = T.Max(GapKernel.Length(x, y), Lanes.Tiny), inverse = 1 / size;
            (x * inverse).Store(block.UnitX, j);
            (y * inverse).Store(block.UnitY, j);
            (steering.Margin * size).Store(block.Size, j);
            T.Min(steering.Margin * size, T.Load(block.Cap, j)).Store(block.Held, j);
        }
    }

    /// <summary>
    /// The slope t of G* there, and its curvatures along and across τ, each times the point's share of the area.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Curve<T>(int start, int end, double weight, in Block block)
        where T : struct, ILanes<T>
    {
        for (int i = start, j = 0; i < end; i += T.Count, j += T.Count)
        {
            T size = T.Load(block.Size, j), held = T.Load(block.Held, j), over = size - held;
            T slope = T.Load(block.Slope, j);
            T logT = T.Load(block.Law.LogT, j), atHeld = T.Select(logT > Lanes.LogTinyLength, T.Exp(logT), 0);
            T gradient = atHeld + slope * over;
            T across = T.Min(gradient / size, Huge);
            T growth = T.Min(T.Max(T.Load(block.Law.Growth, j), Lanes.Tiny), MostRatio);
            T along = T.Select(over > 0, slope, T.Min(across / growth, T.Max(slope, MostRatio * across)));

            // A step must not leap from where G* is flat to where it is steep, so the chord up to the line counts too.
            T reach = T.Load(block.Reach, j), cap = T.Load(block.Cap, j), share = weight * T.Load(geometry.Area, i);
            T chord = T.Min(slope, (reach - atHeld) / T.Max(cap - held, Lanes.Tiny));
            (share * gradient).Store(block.Gradient, j);
            (share * T.Max(along, chord)).Store(block.Along, j);
            (share * T.Max(across, T.Min(chord, reach / cap))).Store(block.Across, j);
            (T.Load(gaps, i) + share * (T.Load(block.Dual, j) + 0.5 * over * (atHeld + gradient))).Store(gaps, i);
        }
    }

    /// <summary>With e the direction of τ: q += t e, and W += along · e eᵀ + across · (1 − e eᵀ).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add<T>(int start, int end, in Block block)
        where T : struct, ILanes<T>
    {
        for (int i = start, j = 0; i < end; i += T.Count, j += T.Count)
        {
            T x = T.Load(block.UnitX, j), y = T.Load(block.UnitY, j), gradient = T.Load(block.Gradient, j);
            T across = T.Load(block.Across, j), extra = T.Load(block.Along, j) - across;
            (T.Load(model.QX, i) + gradient * x).Store(model.QX, i);
            (T.Load(model.QY, i) + gradient * y).Store(model.QY, i);
            (T.Load(model.WXX, i) + across + extra * x * x).Store(model.WXX, i);
            (T.Load(model.WXY, i) + extra * x * y).Store(model.WXY, i);
            (T.Load(model.WYY, i) + across + extra * y * y).Store(model.WYY, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddOutflow<T>(int start, int end, double s, double t, in Block block)
        where T : struct, ILanes<T>
    {
        for (int i = start, j = 0; i < end; i += T.Count, j += T.Count)
        {
            (T x, T y) = GapKernel.Reach<T>(geometry, i, s, t);
            T forward = x * T.Load(block.UnitX, j) + y * T.Load(block.UnitY, j), across = T.Load(block.Across, j);
            (T.Load(model.QOut, i) + T.Load(block.Gradient, j) * forward).Store(model.QOut, i);
            (T.Load(model.WOut, i) + across * (x * x + y * y) + (T.Load(block.Along, j) - across) * forward * forward)
                .Store(model.WOut, i);
        }
    }

    /// <summary>One block's values on the stack, indexed from 0.</summary>
    private readonly ref struct Block(Span<double> memory)
    {
        public const int Width = 11 + LawBatch.Width;

        public readonly LawBatch Law = new(memory[(11 * memory.Length / Width)..]);

        /// <summary>The gradient and the flux at which the straight line begins, and its slope.</summary>
        public readonly Span<double> Reach = Row(memory, 0), Cap = Row(memory, 1), Slope = Row(memory, 2);
        public readonly Span<double> Size = Row(memory, 3), Held = Row(memory, 4), UnitX = Row(memory, 5), UnitY = Row(memory, 6);
        public readonly Span<double> Dual = Row(memory, 7), Gradient = Row(memory, 8), Along = Row(memory, 9), Across = Row(memory, 10);

        private static Span<double> Row(Span<double> memory, int row) =>
            memory.Slice(row * (memory.Length / Width), memory.Length / Width);
    }
}
