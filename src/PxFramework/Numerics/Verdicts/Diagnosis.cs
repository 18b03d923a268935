using PxFramework.Steps;
using static System.FormattableString;

namespace PxFramework.Verdicts;

/// <summary>Looks for the cause of a run that failed, and advises only what the user has not done already.</summary>
internal sealed class Diagnosis(
    TriangleState state,
    Discretization.Coefficient exponent,
    IRootFinder rootFinder,
    StepSystem system,
    IReadOnlyDictionary<string, ComponentLabel> labels)
{
    private const int Samples = 256;

    /// <summary>The contract asks for 1e-12. Roots that are off by more than this keep u from 1e-6.</summary>
    private const double WrongRoot = 1e-8;

    private const double LargeDrag = 0.5;

    /// <summary>A penalty that spans this many decades has reached the end of the range of a double.</summary>
    private const double WidestPenalty = 450;

    /// <summary>Below it, gradients from 1 down to rounding do not span that many.</summary>
    private const double LargeExponent = 20;

    private static readonly string[] Steering = ["penalty", "accelerator", "rootFinder", "linearSolver"];

    public string Explain(Verdict verdict, bool canSolve) =>
        verdict.IsOutsideReason || verdict.Ending == Ending.NoSolution
            ? verdict.Reason
            : $"{verdict.Reason}{Cause(verdict.Ending, canSolve) ?? Advice(verdict.Ending)}";

    public bool HasWrongRoots() => RootError() > WrongRoot;

    private string? Cause(Ending ending, bool canSolve)
    {
        if (RootError() is > WrongRoot and var error)
        {
            return Invariant(
                $": the roots from {Named("rootFinder")} are wrong by {error:0e+0}; tighten its tolerance, or choose another");
        }

        if (canSolve && !(system.Drag <= LargeDrag))
        {
            return $": {Named("linearSolver")} loses most of each step, "
                + "to its tolerance or to rounding where a stiff part is weakly held"
                + Advice(ending);
        }

        return ending is Ending.Stalled or Ending.Diverged
            && IsDefault("penalty") && state.Law.IsPowerLaw && exponent.Values.Max() > LargeExponent
                && Math.Log10(state.R.Max()) - Math.Log10(state.R.Min()) > WidestPenalty
            ? Invariant($": with p up to {exponent.Values.Max():G4}, the fluxes span more decades than a double holds; ")
                + "use a smaller p, or smoother data"
            : null;
    }

    private string Advice(Ending ending)
    {
        string[] changed = [.. Steering.Where(section => !IsDefault(section))];
        string?[] remedies =
        [
            ending == Ending.OutOfIterations ? "raise it" : null,
            ending == Ending.StoppedEarly ? "tighten stopping.tolerance" : null,
            ending == Ending.Stalled && !IsDefault("stopping") ? "use a criterion or a tolerance that rounding lets it meet" : null,
            changed.Length > 0 ? $"use the default {string.Join(" and ", changed)}" : null,
        ];
        string advice = string.Join(", or ", remedies.OfType<string>());
        return advice.Length > 0 ? $"; {advice}" : "; the default components cannot solve this problem in double precision";
    }

    /// <summary>The largest relative error of the roots, on a sample of the run's own equations.</summary>
    private double RootError()
    {
        double largest = 0;
        for (int t = 0; t < state.Count; t += 1 + state.Count / Samples)
        {
            Span<double> root = [0];
            var batch = new RootBatch(state.Law, state, t, state.Penalty.Slice(t, 1), [Magnitude(t)], root);

            // A root that underflows cannot be judged.
            if (batch.Magnitude[0] is > 1e-150 and < 1e150 && batch[0] is { IsRigid: false, LowerBound: > 1e-290 } equation)
            {
                rootFinder.SolveAll(batch);
                bool isBracketed = equation.Residual(root[0] * (1 - WrongRoot)) <= 0
                    && equation.Residual(root[0] * (1 + WrongRoot)) >= 0;
                largest = isBracketed ? largest : Math.Max(largest, Math.Abs(equation.Residual(root[0])));
            }
        }

        return largest;
    }

    private double Magnitude(int t) =>
        double.Hypot(state.EX[t] + state.R[t] * state.GradX[t], state.EY[t] + state.R[t] * state.GradY[t]);

    private bool IsDefault(string section) => labels.GetValueOrDefault(section)?.IsDefault ?? true;

    private string Named(string section) => labels.TryGetValue(section, out ComponentLabel? label)
        ? $"{section} '{label.Name}'"
        : section;
}
