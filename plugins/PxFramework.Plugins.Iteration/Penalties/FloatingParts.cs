namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// A part that is far stiffer than what holds it is rigid already, and a larger r would only let its rounding outweigh its hold.
/// So its r is capped. Its multipliers are dropped too: what they hold beyond the flux that passes through is left from earlier
/// iterations, and the capped r could not undo it.
/// </summary>
internal sealed class FloatingParts(PenaltyContext context)
{
    /// <summary>
    /// A solver that loses this share of a step to rounding needs less contrast, by this factor, down to the least.
    /// </summary>
    private const double LargeDrag = 0.1, Easing = 100, LeastContrast = 1e4;

    /// <summary>The largest ratio of r to its hold. Beyond it, the rounding of a part's own load decides where it lies.</summary>
    private double contrast = 1e12;

    /// <summary>1 on the triangles whose r is capped, and else 0. It is empty until there is one.</summary>
    public float[] IsCapped { get; private set; } = [];

    public void Cap(double[] logAims)
    {
        int[] capped = context.CapFloatingParts(logAims, Math.Log(contrast));
        IsCapped = capped.Length > 0 && IsCapped.Length == 0 ? new float[logAims.Length] : IsCapped;
        Array.Clear(IsCapped);
        foreach (int t in capped)
        {
            IsCapped[t] = 1;
            context.Reset(t);
        }
    }

    /// <summary>Returns whether the cap has changed.</summary>
    public bool EaseIfDragged()
    {
        bool isDragged = contrast > LeastContrast && context.MeasureDrag() > LargeDrag;
        contrast /= isDragged ? Easing : 1;
        return isDragged;
    }
}
