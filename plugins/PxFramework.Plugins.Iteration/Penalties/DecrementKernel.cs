using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// The residual's energy on a triangle is w = d·r d + e·r⁻¹e, with d = ∇u − ν and e = σ − η, and its squared decrement is w
/// over the rounding there. This adds up the area, ∫ |∇u| |σ|, the integral of the squared decrement, the sum of the
/// fourth powers of that, which is a smooth maximum, and ∫ w.
/// </summary>
internal readonly ref struct DecrementKernel(TriangleState state, Rounding rounding, Span<double> sums) : ILaneKernel
{
    public const int Width = 5;

    /// <summary>A residual of 1% is small however small μ is: the triangle is then far from the corner.</summary>
    private const double SmallShare = 1e-4;

    private readonly Span<double> sums = sums;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        T areas = 0, energy = 0, mean = 0, worst = 0, works = 0, epsilon = rounding.Gradient;
        for (int i = start; i < end; i += T.Count)
        {
            // Fluxes are divided by r, to keep their squares in range.
            T area = T.Load(state.Area, i), r = T.Load(state.Penalty, i), inverse = 1 / r;
            T x = T.Load(state.GradientX, i), y = T.Load(state.GradientY, i);
            T nuX = T.Load(state.NuX, i), nuY = T.Load(state.NuY, i);
            T etaX = T.Load(state.EtaX, i) * inverse, etaY = T.Load(state.EtaY, i) * inverse;
            T sigmaX = T.Load(state.SigmaX, i) * inverse, sigmaY = T.Load(state.SigmaY, i) * inverse;
            (T ex, T ey, T k) = PenaltyTensor.Frame<T>(state, i);
            T d1 = (x - nuX) * ex + (y - nuY) * ey, d2 = (y - nuY) * ex - (x - nuX) * ey;
            T e1 = (sigmaX - etaX) * ex + (sigmaY - etaY) * ey, e2 = (sigmaY - etaY) * ex - (sigmaX - etaX) * ey;
            T work = k * (d1 * d1 + e2 * e2) + (d2 * d2 + e1 * e1) / k;
            T scale = T.Exp(rounding.LogEnergy - T.Log(r)) + epsilon * T.Max(epsilon, T.Abs(etaX) + T.Abs(etaY));
            T local = work / (scale + SmallShare * (nuX * etaX + nuY * etaY)), square = local * local;
            areas += area;
            energy += area * r * T.Sqrt(x * x + y * y) * Lanes.Length(sigmaX, sigmaY);
            mean += area * local;
            worst += square * square;
            works += area * r * work;
        }

        sums[0] += T.Sum(areas);
        sums[1] += T.Sum(energy);
        sums[2] += T.Sum(mean);
        sums[3] += T.Sum(worst);
        sums[4] += T.Sum(works);
    }
}
