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

    private int[] capped = [];

    public bool HasCaps => capped.Length > 0;

    public void Cap(double[] logAims) => capped = context.CapFloatingParts(logAims, Math.Log(contrast));

    /// <summary>Keeps the aims of capped triangles from counting as misfits.</summary>
    public void KeepCaps(double[] logAims, int start, int end)
    {
        foreach (int t in capped.AsSpan(IndexOf(start)..IndexOf(end)))
        {
            logAims[t] = Math.Min(logAims[t], Math.Log(context.Penalty[t]));
        }
    }

    public void DropMultipliers() => Array.ForEach(capped, context.Reset);

    /// <summary>Returns whether the cap has changed.</summary>
    public bool EaseIfDragged()
    {
        bool isDragged = contrast > LeastContrast && context.MeasureDrag() > LargeDrag;
        contrast /= isDragged ? Easing : 1;
        return isDragged;
    }

    private int IndexOf(int triangle) => Array.BinarySearch(capped, triangle) is var index && index < 0 ? ~index : index;
}
