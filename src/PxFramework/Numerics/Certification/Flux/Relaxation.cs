using System.Runtime.CompilerServices;
using PxFramework.Discretization;

namespace PxFramework.Certification.Flux;

/// <summary>
/// Gauss–Seidel sweeps that lower the model's gap and keep τ in balance: by a flux that circles one vertex, and between two
/// triangles with a reaction by a flux through one edge. A balance that was made locally is wrong only locally, so a
/// few suffice.
/// </summary>
internal sealed class Relaxation(Geometry geometry, Fans fans, SideConditions sides, GapModel model, double[] masses)
{
    private const double Overrelaxation = 1.2;

    /// <summary>
    /// Where ∫ c times the resistance is below this, the reaction takes up so little that a move gains less than this
    /// share.
    /// </summary>
    private const double WeakReaction = 0.02;

    public void Run(TrialFlux flux, int sweeps)
    {
        for (int sweep = 0; sweep < sweeps; sweep++)
        {
            SweepFans(flux);
            if (masses.Length > 0)
            {
                SweepEdges(flux);
            }
        }
    }

    private static double Step(double slope, double curvature) =>
        -Overrelaxation * slope / curvature is var step && double.IsFinite(step) ? step : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SweepFans(TrialFlux flux)
    {
        var moves = new (double X, double Y, double PullX, double PullY)[fans.Largest];
        double[] slopeX = model.QX;
        double[] slopeY = model.QY;
        double[] deltaX = flux.DeltaX;
        double[] deltaY = flux.DeltaY;
        for (int index = 0; index < fans.Count; index++)
        {
            ReadOnlySpan<int> fan = fans[index];
            if (!Fans.CanCircle(fan, sides))
            {
                continue;
            }

            double slope = 0, curvature = 0;
            for (int i = 0; i < fan.Length; i++)
            {
                int t = fan[i] / 3;
                (double x, double y) = flux.Curl(fan[i]);
                (double pullX, double pullY) = model.Times(t, x, y);
                moves[i] = (x, y, pullX, pullY);
                slope += slopeX[t] * x + slopeY[t] * y;
                curvature += pullX * x + pullY * y;
            }

            double step = Step(slope, curvature);
            for (int i = 0; i < fan.Length; i++)
            {
                int t = fan[i] / 3;
                deltaX[t] += step * moves[i].X;
                deltaY[t] += step * moves[i].Y;
                slopeX[t] += step * moves[i].PullX;
                slopeY[t] += step * moves[i].PullY;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SweepEdges(TrialFlux flux)
    {
        for (int side = 0; side < sides.Twins.Length; side++)
        {
            if (IsStrong(side / 3)
                && sides.Across(side) is var twin
                && (sides.IsFixed(side) || (twin >= 0 && masses[twin / 3] > 0 && (twin > side || !IsStrong(twin / 3)))))
            {
                (double slope, double curvature) = Cost(flux, side);
                (double back, double more) = twin < 0 ? default : Cost(flux, twin);
                double step = Step(slope - back, curvature + more);
                Send(flux, side, step);
                if (twin >= 0)
                {
                    Send(flux, twin, -step);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsStrong(int t) => masses[t] * (model.WXX[t] + model.WYY[t]) > WeakReaction * geometry.Area[t];

    /// <summary>
    /// The slope and the curvature of a triangle's gap by the flux through one side. Slack s costs s² / (2 ∫ c).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Slope, double Curvature) Cost(TrialFlux flux, int side)
    {
        int t = side / 3;
        (double x, double y) = flux.Arm(side);
        (double pullX, double pullY) = model.Times(t, x, y);
        return (model.QX[t] * x + model.QY[t] * y + model.QOut[t] + flux.Slack[t] / masses[t],
            pullX * x + pullY * y + model.WOut[t] + 1 / masses[t]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Send(TrialFlux flux, int side, double amount)
    {
        int t = side / 3;
        (double x, double y) = flux.Arm(side);
        flux.Send(side, amount);
        flux.Outflow[t] += amount;
        model.Follow(t, amount * x, amount * y);
        model.QOut[t] += amount * model.WOut[t];
    }
}
