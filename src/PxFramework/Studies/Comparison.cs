using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Running;
using PxFramework.Solving;
using static System.FormattableString;

namespace PxFramework.Studies;

/// <summary>One problem under every stopping criterion, or under the variants of its <c>compare</c> section.</summary>
internal sealed class Comparison(Job job, Run run, Action<IterationState> observer) : IDisposable
{
    /// <summary>On a larger mesh, compiling is a negligible part of a variant's time.</summary>
    private const int WarmUpTriangles = 200_000;

    /// <summary>A longer run is drawn on a logarithmic axis, or its start would not show.</summary>
    private const int LongRun = 300;

    private static readonly double[] Ladder = [1e-2, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12];

    private readonly List<Plan> plans = [];
    private readonly OrderedDictionary<string, Reference> references = [];
    private readonly List<Finish> finishes = [];
    private readonly List<(string, Exception)> failures = [];
    private readonly List<ChartSeries> curves = [];

    public StudyResult Run()
    {
        Plan plan = Own(job.Plan());
        if (plan.Method.Adapt is not null)
        {
            run.Warn("adapt is left out of a comparison, which measures the iteration on the configured mesh.");
        }

        if (plan.Variants.Count > 0)
        {
            CompareVariants(plan);
        }
        else
        {
            CompareCriteria(plan);
        }

        Section[] rows = [.. finishes.Select(finish => finish.ToRow())];
        Solution worst = references.Values.Select(reference => reference.Solution).OrderBy(solution => solution.Converged).First();
        var json = new Section
        {
            ["formatVersion"] = Scalar.Of(Composer.FormatVersion),
            ["reference"] = new Section
            {
                ["converged"] = Scalar.Of(worst.Converged),
                ["iterations"] = Scalar.Of(worst.Iterations),
                ["dualityGap"] = Scalar.Of(worst.DualityGap)
            },
            ["variants"] = SettingList.Of(rows),
            ["config"] = plan.Resolved,
        };
        if (!worst.Converged)
        {
            run.Warn($"The reference did not converge, so the errors are not to be trusted: {worst.Reason}.");
        }

        return new StudyResult(json, rows, Finish.Columns)
        {
            Converged = worst.Converged,
            Failures = failures,
            Chart = new Chart("iteration", "true error (relative, maximum norm)", curves.Any(curve => curve.Line.Count > LongRun), curves) { Name = "compare" },
            Notes =
            [
                "error is the relative maximum-norm distance from a reference that was solved to rounding level.",
                "metAt is where the criterion first asked to stop; the local penalty goes on until that can be trusted.",
                "TOO EARLY marks an error above 5%, or above both 1e-6 and 100 times the tolerance.",
            ],
        };
    }

    public void Dispose() => plans.ForEach(plan => plan.Dispose());

    private void CompareCriteria(Plan plan)
    {
        List<Contender> contenders = job.Settings["stopping"] is null
            ? []
            : [new("as configured", "as configured", Finish.ToleranceOf(plan.Resolved), plan.Method.Stopping)];
        foreach (ComponentDescriptor criterion in job.Catalog.Of(ComponentKind.Stopping))
        {
            OptionInfo[] options = OptionInfo.Of(criterion.Options);
            OptionInfo? tolerance = Array.Find(options, option => option.Key == "tolerance" && OptionInfo.IsNumber(option.Property.PropertyType));
            if (options.FirstOrDefault(option => option.IsRequired && option != tolerance) is { } required)
            {
                // A combination has nothing of its own to compare.
                if (OptionInfo.ItemType(required.Property.PropertyType) != typeof(IStoppingCriterion))
                {
                    run.Warn($"'{criterion.Name}' is left out, because it needs '{required.Key}'; configure it under \"stopping\" to include it.");
                }

                continue;
            }

            foreach (double? rung in tolerance is null ? [null] : Ladder.Where(tolerance.Range.Contains).Cast<double?>())
            {
                string name = Invariant($"{criterion.Name} {rung:0e+0}").TrimEnd();
                var section = new Section { ["type"] = Scalar.Of(criterion.Name), ["tolerance"] = rung is { } value ? Scalar.Of(value) : null };
                Attempt(name, () => contenders.Add(new(name, criterion.Name, rung, Own(job.PlanWith(("stopping", section))).Method.Stopping)));
            }
        }

        Reference reference = ReferenceFor(plan);
        WarmUp(null, reference);
        curves.Add(new ChartSeries(
            "true error", new Race(plan.MethodOn(reference.Solution.Mesh, run), reference, contenders)
                .Run(plan.LoadProblem(run), run, observer), []));
        curves.AddRange(
            contenders.Where(contender => contender.Finish?.MetAt is not null).GroupBy(contender => contender.Type).Select(type => new ChartSeries(
            type.Key, [], [.. type.Select(one => ((double)one.Finish!.Iterations, one.Finish.Error, Invariant($"{one.Tolerance:0e+0}")))])));
        finishes.AddRange(contenders.Select(contender => contender.Finish).OfType<Finish>());
        failures.AddRange(contenders.Where(contender => contender.Error is not null).Select(contender => (contender.Name, contender.Error!)));
    }

    private void CompareVariants(Plan whole)
    {
        // Every variant is checked before any is solved.
        foreach (((string name, Section overrides), Plan plan) in whole.Variants.Zip(
            [.. whole.Variants.Select(variant => Own(job.Plan(variant.Overrides)))]))
        {
            Reference reference = ReferenceFor(plan);
            var contender = new Contender(name, name, Finish.ToleranceOf(plan.Resolved), plan.Method.Stopping);
            Attempt(name, () =>
            {
                WarmUp(overrides, reference);
                IReadOnlyList<(double, double)> errors =
                    new Race(plan.MethodOn(reference.Solution.Mesh, run), reference, [contender])
                    .Run(plan.LoadProblem(run), run, observer);
                finishes.Add(contender.Finish ?? throw contender.Error!);
                curves.Add(new ChartSeries(name, errors, [(finishes[^1].Iterations, finishes[^1].Error, "")]));
            });
            plan.Dispose();
            if (run.Cancellation.IsCancellationRequested)
            {
                break;
            }
        }
    }

    /// <summary>Two iterations compile a variant's code, so that the first is not charged for it.</summary>
    private void WarmUp(Section? overrides, Reference reference)
    {
        if (reference.Solution.Mesh.TriangleCount <= WarmUpTriangles)
        {
            using Plan plan = job.Plan(overrides);
            Engine.Solve(reference.Solution.Mesh, plan.LoadProblem(run),
                plan.Method with { MaxIterations = 2, Certify = false, Stopping = new Reference.UntilRounding() }, run, state => _ = state.DualResidual);
        }
    }

    private Reference ReferenceFor(Plan plan)
    {
        string key = string.Concat(
            ((string[])["parameters", "data", "mesh", "problem"]).Select(section => plan.Resolved[section]?.ToJson()));
        return references.TryGetValue(key, out Reference? known) ? known : references[key] = new Reference(job, plan, run);
    }

    private void Attempt(string name, Action work)
    {
        try
        {
            work();
        }
        catch (Exception exception) when (exception is ComponentException or InputException)
        {
            failures.Add((name, exception));
        }
    }

    private Plan Own(Plan plan)
    {
        plans.Add(plan);
        return plan;
    }
}
