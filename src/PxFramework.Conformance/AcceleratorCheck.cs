using PxFramework.Discretization;

namespace PxFramework.Conformance;

internal static class AcceleratorCheck
{
    public static void Run(Func<IAccelerator> create)
    {
        TrialSolve.CheckConvergence(
            trial => Solve(create, trial, isDirected: false),
            "Where ∇u = ν, z must be η + r ∇u with the present r, and steps must not be too long.");

        IAccelerator accelerator = create();
        using var owner = accelerator as IDisposable;
        if (accelerator.SupportsDirection)
        {
            TrialSolve.CheckConvergence(
                trial => Solve(create, trial, isDirected: true),
                "It sets SupportsDirection, so it must multiply by r k along the direction and by r / k across it.");
        }
    }

    private static Solution Solve(Func<IAccelerator> create, TrialSolve trial, bool isDirected)
    {
        IAccelerator accelerator = create();
        using var owner = accelerator as IDisposable;
        return trial.Run(new ShiftingPenalty(isDirected), new Watched(accelerator, create));
    }

    private sealed class Watched(IAccelerator inner, Func<IAccelerator> create) : IAccelerator
    {
        private bool isRestarted;
        private int steps;

        public bool SupportsDirection => inner.SupportsDirection;

        public void Restart(AcceleratorContext context)
        {
            inner.Restart(context);
            isRestarted = steps > 0;
        }

        public void Next(AcceleratorContext context)
        {
            steps++;
            double[]? fresh = isRestarted ? FreshStep(context) : null;
            double[] z = Step(inner, context);
            ContractException.Unless(
                fresh is null || Vectors.MaxDistance(fresh, z) <= 1e-6 * Vectors.MaxAbs(fresh),
                $"After a restart, z differs from that of a new instance. Restart must forget earlier steps and the earlier r.");
            isRestarted = false;
        }

        private double[] FreshStep(AcceleratorContext context)
        {
            IAccelerator fresh = create();
            using var owner = fresh as IDisposable;
            fresh.Restart(context);
            return Step(fresh, context);
        }

        private double[] Step(IAccelerator accelerator, AcceleratorContext context)
        {
            context.ZX.Fill(double.NaN);
            context.ZY.Fill(double.NaN);
            accelerator.Next(context);
            double[] z = [.. context.ZX, .. context.ZY];
            int triangle = Array.FindIndex(z, double.IsNaN) % context.Triangles.Count;
            ContractException.Unless(
                triangle < 0,
                $"Step {steps}: z is NaN on triangle {triangle}. Write all of ZX and ZY, which hold nothing on entry.");
            return z;
        }
    }
}
