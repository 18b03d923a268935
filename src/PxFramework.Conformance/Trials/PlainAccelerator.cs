namespace PxFramework.Conformance;

/// <summary>z = η + r ∇u, where r may have a direction.</summary>
internal sealed class PlainAccelerator : IAccelerator
{
    public bool SupportsDirection => true;

    public void Next(AcceleratorContext context)
    {
        TriangleState state = context.Triangles;
        for (int i = 0; i < state.Count; i++)
        {
            double k = state.HasDirection ? state.Anisotropy[i] : 1;
            (double ex, double ey) = state.HasDirection ? (state.DirectionX[i], state.DirectionY[i]) : (1, 0);
            double along = state.Penalty[i] * k * (state.GradientX[i] * ex + state.GradientY[i] * ey);
            double across = state.Penalty[i] / k * (state.GradientY[i] * ex - state.GradientX[i] * ey);
            context.ZX[i] = state.EtaX[i] + along * ex - across * ey;
            context.ZY[i] = state.EtaY[i] + along * ey + across * ex;
        }
    }
}
