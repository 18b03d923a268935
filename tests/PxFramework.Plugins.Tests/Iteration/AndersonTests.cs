using PxFramework.Plugins.Iteration.Accelerators;
using PxFramework.Threading;

namespace PxFramework.Plugins.Tests.Iteration;

public class AndersonTests
{
    [Fact]
    public void A_linear_map_with_two_rates_is_solved_in_three_steps()
    {
        // The residual is rate · (1 − w). Anderson's method ends like GMRES, after as many differences as there are rates.
        const int Count = 19;
        using var run = new RunResources(1);
        var state = new TriangleState([.. Enumerable.Repeat(1.0, Count)], null, null);
        Array.Fill(state.R, 1);
        var context = new AcceleratorContext(run, state);
        var anderson = new AndersonAccelerator(new());
        anderson.Restart(context);
        for (int step = 0; step < 3; step++)
        {
            for (int t = 0; t < Count; t++)
            {
                (state.GradX[t], state.GradY[t]) = (state.NX[t] + 0.05 * (1 - state.NX[t]), state.NY[t] + 0.4 * (1 - state.NY[t]));
            }

            anderson.Next(context);
            context.ZX.CopyTo(state.NX);
            context.ZY.CopyTo(state.NY);
        }

        Assert.All([.. state.NX, .. state.NY], w => Assert.Equal(1, w, 1e-4));
    }
}
