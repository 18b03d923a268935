using PxFramework.Steps;

namespace PxFramework.Verdicts;

/// <summary>
/// Tells a run that is slow from one that has stalled: a slow one still sets records in some measure of its error.
/// </summary>
/// <param name="isAdaptive">
/// Whether the penalty adapts. Such a run gains digits at a steady rate once r fits, and pays for factorisations meanwhile.
/// Under a fixed r the steps shrink as the run goes on, so smaller gains count, and its patience grows.
/// </param>
internal sealed class ProgressWatch(bool isAdaptive)
{
    /// <summary>At p = 100, r can take this many iterations to reach the softest places, with little to show for it.</summary>
    private const int Patience = 200;

    /// <summary>A record must beat the last by this factor, so that wandering sets none.</summary>
    private readonly double margin = isAdaptive ? 0.5 : 0.999;
    private readonly double[] records = [.. Enumerable.Repeat(double.PositiveInfinity, 5)];

    /// <summary>The iteration of the latest record.</summary>
    public int LastProgress { get; private set; }

    public bool HasStalled(int iteration) => iteration - LastProgress > Math.Max(Patience, isAdaptive ? 0 : LastProgress / 2);

    /// <summary>
    /// A measure that is 0 has nothing to say. Under an adaptive r the change follows r more than the error, and the size of
    /// u stands in its place: on the way to a u of 1e-100, nothing else falls.
    /// </summary>
    public void Note(int iteration, double change, double size, double gap, Corrections left)
    {
        ReadOnlySpan<double> measures = [isAdaptive ? size : change, gap, left.OfOneVertex, left.InSoftPlaces, left.Largest];
        for (int i = 0; i < measures.Length; i++)
        {
            if (measures[i] > 0 && measures[i] < margin * records[i])
            {
                records[i] = measures[i];
                LastProgress = iteration;
            }
        }
    }
}
