using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework;

namespace MyPlugin;

/// <summary>The keys of the component's section, with their defaults. px checks them and lists them.</summary>
public sealed record RelaxedOptions
{
    [Description("The factor ω on each step. The plain method has 1.")]
    [Range(0.0, 2.0, MinimumIsExclusive = true, MaximumIsExclusive = true)]
    public double Relaxation { get; init; } = 1.5;
}

/// <summary>Over-relaxation: z = η + r (ν + ω (∇u − ν)). At the solution, where ∇u = ν, that is the plain z.</summary>
/// <remarks>If you keep earlier steps, forget them in Restart, which px calls whenever r has changed.</remarks>
public sealed class RelaxedAccelerator(RelaxedOptions options) : IAccelerator
{
    /// <summary>It must fill all of z, which holds nothing useful on entry.</summary>
    public void Next(AcceleratorContext context)
    {
        TriangleState state = context.Triangles;
        double omega = options.Relaxation;
        for (int i = 0; i < state.Count; i++)
        {
            context.ZX[i] = state.EtaX[i] + state.Penalty[i] * double.Lerp(state.NuX[i], state.GradientX[i], omega);
            context.ZY[i] = state.EtaY[i] + state.Penalty[i] * double.Lerp(state.NuY[i], state.GradientY[i], omega);
        }
    }
}
