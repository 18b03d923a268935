namespace PxFramework.Verdicts;

/// <summary>Copies of the first u, and of the one that was nearest to the solution, for a run that fails later.</summary>
internal sealed class BestIterate(double[] current)
{
    private readonly double[] kept = new double[current.Length];

    /// <summary>u before the first iteration.</summary>
    public double[] Start { get; } = [.. current];

    /// <summary>0 while there is none.</summary>
    public int Iteration { get; private set; }

    public Doubt Doubt { get; private set; } = Doubt.Total;

    /// <summary>Keeps the current u, unless the one in hand is better.</summary>
    public void Offer(int iteration, Doubt doubt)
    {
        if (Iteration == 0 || doubt.IsBelow(Doubt))
        {
            current.CopyTo(kept, 0);
            Iteration = iteration;
            Doubt = doubt;
        }
    }

    public void Restore() => kept.CopyTo(current, 0);

    public void RestoreStart() => Start.CopyTo(current, 0);
}
