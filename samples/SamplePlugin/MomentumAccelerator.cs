using PxFramework;

namespace SamplePlugin;

/// <summary>Nesterov's momentum on the plain z = η + r ∇u. It starts again whenever the residual ∇u − ν grows.</summary>
public sealed class MomentumAccelerator : IAccelerator
{
    private (double X, double Y)[] last = [];
    private double lastResidual;
    private int steps;

    public void Restart(AcceleratorContext context)
    {
        Array.Resize(ref last, context.Triangles.Count);
        lastResidual = 0;
    }

    public void Next(AcceleratorContext context)
    {
        TriangleState state = context.Triangles;
        double residual = Residual(state);
        steps = residual < lastResidual ? steps + 1 : 0;
        lastResidual = residual;

        double momentum = steps / (steps + 3.0);
        for (int i = 0; i < state.Count; i++)
        {
            double x = state.EtaX[i] + state.Penalty[i] * state.GradientX[i];
            double y = state.EtaY[i] + state.Penalty[i] * state.GradientY[i];
            context.ZX[i] = x + momentum * (x - last[i].X);
            context.ZY[i] = y + momentum * (y - last[i].Y);
            last[i] = (x, y);
        }
    }

    /// <summary>∫ r |∇u − ν|², which never grows in the plain method.</summary>
    private static double Residual(TriangleState state)
    {
        double sum = 0;
        for (int i = 0; i < state.Count; i++)
        {
            double x = state.GradientX[i] - state.NuX[i];
            double y = state.GradientY[i] - state.NuY[i];
            sum += state.Area[i] * state.Penalty[i] * (x * x + y * y);
        }

        return sum;
    }
}
