using PxFramework.Steps;
using PxFramework.Verdicts;

namespace PxFramework.Solving;

/// <summary>The one loop. The published method and the fast default differ only in their components.</summary>
internal sealed class DecompositionCoordination(Method method, Iterate iterate, Referee referee, Action<IterationState> observe)
{
    public Verdict Run()
    {
        method.Penalty.Start(iterate.ForPenalty);
        TakeUpPenalty();
        while (true)
        {
            // 1. Solve ∫ r ∇u·∇φ + M(u, φ) = load(φ) + ∫ (r ν − η)·∇φ.
            iterate.SolveForU();
            observe(iterate.State);
            if (referee.Judge(method.Stopping.Check(iterate.State)) is { } verdict)
            {
                return verdict;
            }

            // z = η + r ∇u, or a point further along.
            method.Accelerator.Next(iterate.ForAccelerator);

            // 2. Solve a t^(p−1) + r t = |z| on each triangle, and set ν = t z / |z|.
            // 3. Set the multiplier η = z − r ν.
            iterate.SplitZ();

            if (method.Penalty.Review(iterate.ForPenalty))
            {
                TakeUpPenalty();
            }
        }
    }

    private void TakeUpPenalty()
    {
        iterate.Factorize();
        method.Accelerator.Restart(iterate.ForAccelerator);
    }
}
