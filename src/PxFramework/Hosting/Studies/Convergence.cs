using PxFramework.Configuration;
using PxFramework.Discretization;
using PxFramework.Output;
using PxFramework.Running;
using PxFramework.Threading;
using static System.FormattableString;

namespace PxFramework.Studies;

/// <summary>Errors and observed orders under uniform refinement, against the exact solution or else the finest level.</summary>
internal sealed class Convergence(LoadedConfig loaded, RunResources run, Action<IterationState>? observer)
{
    private static readonly (string Key, string Label, Func<ErrorNorms, double> Of)[] Norms =
        [("L2", "L²", errors => errors.L2), ("H1", "H¹", errors => errors.H1),
            ("Lp", "L^p(x)", errors => errors.Lp), ("Max", "maximum", errors => errors.Max)];

    private readonly List<RecordedSolution> outcomes = [];
    private readonly List<(string, Exception)> failures = [];

    /// <summary>For each level after the first, the parents of its new vertices.</summary>
    private readonly List<List<(int From, int To)>> parents = [];

    public Study Run(int levels)
    {
        Solve(levels);
        var norms = Array.FindAll(Norms, norm => norm.Key != "Lp" || outcomes[0].Solution.HasExponent);
        bool hasExact = outcomes[0].Solution.Errors is not null;
        ErrorNorms?[] errors = hasExact ? [.. outcomes.Select(outcome => outcome.Solution.Errors)] : AgainstFinest();
        double[] sizes = [.. outcomes.Select(outcome => LongestEdge(outcome.Solution.Mesh))];
        double Order(int level, Func<ErrorNorms, double> norm) =>
            errors[level] is { } fine ? Math.Log2(norm(errors[level - 1]!) / norm(fine)) : double.NaN;

        Section[] rows = [.. outcomes.Select(outcome => Summary.Of(outcome, loaded.OutsidePlugins))];
        foreach ((int level, Section row) in rows.Index())
        {
            row["h"] = Scalar.Of(sizes[level]);
            foreach ((string key, _, Func<ErrorNorms, double> norm) in norms)
            {
                (row[$"error{key}"], row[$"order{key}"]) =
                    (Scalar.Of(errors[level] is { } known ? norm(known) : double.NaN), level > 0 ? Scalar.Of(Order(level, norm)) : null);
            }
        }

        double[] widths = [.. outcomes.Select(outcome => outcome.Solution.Bounds?.Error ?? double.NaN)];
        for (int level = 1; level < rows.Length && outcomes[0].Solution.Bounds is not null; level++)
        {
            rows[level]["orderEnergy"] = Scalar.Of(Math.Log2(widths[level - 1] / widths[level]));
        }

        (double H, double Error)[] closing = [.. sizes.Zip(widths).Where(point => double.IsFinite(point.Second))];
        ChartSeries Series(string label, (double H, double Error)[] points) =>
            new(label, points, [.. points.Select(point => (point.H, point.Error, ""))])
            {
                NotConverged = [.. points.Where(point => !outcomes[Array.IndexOf(sizes, point.H)].Solution.Converged)],
            };
        int measured = errors.Count(error => error is not null);
        IEnumerable<ChartSeries> curves = norms.Select(norm =>
        {
            (double H, double Error)[] points = [.. Enumerable.Range(0, measured).Select(level => (sizes[level], norm.Of(errors[level]!)))];
            string order = measured > 1 && Order(measured - 1, norm.Of) is var last && double.IsFinite(last) ? Invariant($", order {last:0.00}") : "";
            return Series(norm.Label + order, points);
        });
        if (closing.Length > 0)
        {
            curves = curves.Append(Series("energy error", closing));
        }

        var json = new Section
        {
            ["formatVersion"] = Scalar.Of(ComponentAssembler.FormatVersion),
            ["against"] = Scalar.Of(hasExact ? "exact" : "finest"),
            ["levels"] = SettingList.Of(rows)
        };
        return new Study(
            "converge", json, rows, ["h", "vertices", "converged", "iterations",
                .. norms.SelectMany(norm => new[] { $"error{norm.Key}", $"order{norm.Key}" }),
                "energyLower", "energyUpper", "energyError", "orderEnergy", "guaranteed"])
        {
            Converged = outcomes.All(outcome => outcome.Solution.Converged),
            Failures = failures,
            Charts = [new Chart(
                "longest edge h", hasExact
                    ? "error"
                    : "distance from the finest level", isLogX: true, [.. curves]) { Name = "converge" }],
            Notes = hasExact ? [] : ["Errors are against the finest level, which makes the last order too high. Give problem.exact if you have it."],
        };
    }

    private static double LongestEdge(Mesh mesh) =>
        Enumerable.Range(0, mesh.Corners.Length).Max(i => mesh.Distance(mesh.Corners[i], mesh.Corners[Mesh.NextCorner(i)]));

    private void Solve(int levels)
    {
        using PreparedSolve first = loaded.Prepare();
        if (levels < 2 || levels > MeshSource.MaxRefinements)
        {
            throw new InputException(
                Invariant($"the number of levels is {levels}; it must be from 2 to {MeshSource.MaxRefinements}."));
        }

        Mesh mesh = first.Mesher.Create(run);
        if (Bends.IsFrozen(mesh))
        {
            run.Warn("The boundary is frozen: the mesh does not know the curves that its outline seems to stand for, "
                + "so the levels converge to "
                + "the solution on the first polygon. To follow them, mesh a .geo file, or use a disc or circles.");
        }

        MeshSource.ContextFor(run)
            .CheckSize(mesh.TriangleCount * Math.Pow(4, levels - 1), Invariant($"a study of {levels} levels"));
        for (int level = 0; level < levels; level++)
        {
            try
            {
                if (level > 0)
                {
                    var refinement = new UniformRefinement(mesh);
                    MeshMemory.Forget(mesh);
                    mesh = refinement.Fine;
                    parents.Add(refinement.Parents);
                }

                using PreparedSolve prepared = loaded.Prepare(new Section
                {
                    ["mesh"] = new Section { ["refine"] = Scalar.Of(first.Mesher.Refinements + level) },
                    ["initialGuess"] = Scalar.Null,
                    ["adapt"] = Scalar.Null,
                    ["certify"] = Scalar.Of(first.Method.Certify),
                });
                outcomes.Add(prepared.Solve(run, new SolveOptions { Observer = observer }, () => mesh));
            }
            catch (OperationCanceledException) when (level > 0)
            {
                return;
            }
            catch (Exception exception) when (level > 0 && Study.GoesOnAfter(exception))
            {
                failures.Add((Invariant($"level {level + 1}"), exception));
                return;
            }
        }
    }

    /// <summary>The meshes are nested, so a coarse solution is a P1 function on the finest mesh too.</summary>
    private ErrorNorms?[] AgainstFinest()
    {
        Solution finest = outcomes[^1].Solution;
        var geometry = new Geometry(finest.Mesh);
        double[] reference = finest.Values.ToArray();
        double[] exponents = finest.Exponents.ToArray();
        int[] corners = finest.Mesh.Corners;
        double At(int triangle, double s, double t) =>
            (1 - s - t) * reference[corners[3 * triangle]] + s * reference[corners[3 * triangle + 1]] + t * reference[corners[3 * triangle + 2]];
        ErrorNorms Measure(int level)
        {
            List<double> u = [.. outcomes[level].Solution.Values];
            foreach ((int from, int to) in parents.Take(outcomes.Count - 1).Skip(level).SelectMany(pairs => pairs))
            {
                u.Add((u[from] + u[to]) / 2);
            }

            return ExactSolution.Measure(geometry, exponents, [.. u], reference, At);
        }

        return [.. Enumerable.Range(0, outcomes.Count - 1).Select(Measure), null];
    }
}
