using PxFramework.Configuration;
using PxFramework.Running;

namespace PxFramework.Output;

/// <summary>The content of <c>summary.json</c>. A figure that is not finite is null.</summary>
internal static class Summary
{
    public static Section Of(RecordedSolution outcome, IEnumerable<string> outsidePlugins)
    {
        Solution solution = outcome.Solution;
        var summary = new Section
        {
            ["formatVersion"] = Scalar.Of(ComponentAssembler.FormatVersion),
            ["converged"] = Scalar.Of(solution.Converged),
            ["reason"] = Scalar.Of(solution.Reason),
            ["warnings"] = ListOf(solution.Warnings),
            ["iterations"] = Scalar.Of(solution.Iterations),
            ["factorizations"] = Scalar.Of(solution.Factorizations),
            ["vertices"] = Scalar.Of(solution.Mesh.VertexCount),
            ["triangles"] = Scalar.Of(solution.Mesh.TriangleCount),
            ["area"] = Scalar.Of(solution.Mesh.Area),
            ["energy"] = Scalar.Of(solution.Energy),
            ["dualityGap"] = Scalar.Of(solution.DualityGap),
            ["min"] = Scalar.Of(solution.Min),
            ["max"] = Scalar.Of(solution.Max),
            ["integral"] = Scalar.Of(solution.Integral),
            ["rigidArea"] = solution.RigidArea is { } rigid ? Scalar.Of(rigid) : null,
            ["load"] = Scalar.Of(solution.Load),
            ["fluxes"] = Figures(solution.BoundaryFluxes),
            ["interiorFluxes"] = solution.InteriorFluxes.Count > 0 ? Figures(solution.InteriorFluxes) : null,
            ["unresolvedFluxes"] = ListOf(solution.UnresolvedFluxes),
            ["unresolvedTriangles"] = Scalar.Of(solution.UnresolvedCount),
        };
        if (solution.Errors is { } errors)
        {
            (summary["errorMax"], summary["errorL2"]) = (Scalar.Of(errors.Max), Scalar.Of(errors.L2));
            summary["errorH1"] = Scalar.Of(errors.H1);
            summary["errorLp"] = solution.HasExponent ? Scalar.Of(errors.Lp) : null;
        }

        if (solution.Bounds is { } bounds)
        {
            AddBounds(summary, bounds);
        }

        summary["adaptation"] = solution.Adaptation.Count > 0 ? SettingList.Of(solution.Adaptation.Select(Of)) : null;
        summary["seconds"] = Figures(solution.Seconds);
        summary["counts"] = Figures(solution.Counts.Select(count => KeyValuePair.Create(count.Key, (double)count.Value)));
        summary["outsidePlugins"] = ListOf(outsidePlugins);
        summary["config"] = outcome.Configuration;
        return summary;
    }

    public static SettingList ListOf(IEnumerable<string> texts) => SettingList.Of(texts.Select(Scalar.Of));

    private static void AddBounds(Section summary, EnergyBounds bounds)
    {
        summary["energyLower"] = Scalar.Of(bounds.Lower);
        summary["energyUpper"] = Scalar.Of(bounds.Upper);
        summary["energyError"] = Scalar.Of(bounds.Error);
        summary["guaranteed"] = Scalar.Of(bounds.IsGuaranteed);
        summary["notGuaranteedBecause"] = ListOf(bounds.Reasons);
        var brackets = new Section();
        foreach (Bracket bracket in bounds.Brackets)
        {
            brackets[bracket.Name] = SettingList.Of([Scalar.Of(bracket.Lower), Scalar.Of(bracket.Upper)]);
        }

        summary["brackets"] = brackets;
    }

    private static Section Of(AdaptationStep step) => new()
    {
        ["vertices"] = Scalar.Of(step.Vertices),
        ["iterations"] = Scalar.Of(step.Iterations),
        ["seconds"] = Scalar.Of(step.Seconds),
        ["energyLower"] = Scalar.Of(step.EnergyLower),
        ["energyUpper"] = Scalar.Of(step.EnergyUpper),
        ["energyError"] = Scalar.Of(step.EnergyError),
    };

    public static Section Figures(IEnumerable<KeyValuePair<string, double>> figures)
    {
        var section = new Section();
        foreach ((string name, double value) in figures)
        {
            // Keys ignore letter case, and a mesh's names do not.
            section[section[name] is null ? name : $"{name} ({section.Entries.Count + 1})"] = Scalar.Of(value);
        }

        return section;
    }
}
