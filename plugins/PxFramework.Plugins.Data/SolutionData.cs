using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using PxFramework.Tables;
using PxFramework.Text;

namespace PxFramework.Plugins.Data;

internal enum SavedField
{
    U,
    FluxX,
    FluxY,
}

internal sealed record SolutionDataOptions
{
    [Description("An earlier run's folder, or its solution.csv, solution.vtu or summary.json.")]
    [Required]
    [FilePath]
    public string Path { get; init; } = "";

    [Description("What to take. The two parts of the flux need the run's solution.vtu.")]
    public SavedField Field { get; init; }
}

/// <summary>u or the flux, from the files of an earlier run.</summary>
internal sealed class SolutionData(SolutionDataOptions options) : IDataSource
{
    private const string Csv = "solution.csv", Vtu = "solution.vtu", Summary = "summary.json";
    private const int MaxSummaryBytes = 100 << 20;

    public IDataField Load(RunContext run)
    {
        string path = FileOfValues();
        bool isLeftOver = IsLeftOver(path);
        if (isLeftOver && File.Exists(path))
        {
            run.Warn($"{path} is not from the latest run in its folder; name the folder to take that.");
        }

        path = options.Field == SavedField.U ? path : FileOfFlux(path);
        bool isVtu = Path.GetExtension(path).Equals(".vtu", StringComparison.OrdinalIgnoreCase);
        Table? table = isVtu ? null : ColumnFile.Read(path, new SampleColumns(path, null));
        SavedGrid? grid = table is null ? SavedGrid.Read(path) : GridBeside(path, table, run);
        IDataField field = options.Field != SavedField.U
            ? grid!.Flux(path, options.Field == SavedField.FluxX ? 0 : 1)
            : grid?.ToField(path) ?? Samples.Triangulate(table!, run);
        bool hasSummary = Path.GetFileName(path) is Csv or Vtu && !isLeftOver;
        if (grid is { Converged: false } || (hasSummary && SaysNotConverged(Beside(path, Summary))))
        {
            run.Warn($"{path} is from a run that did not converge, so its u may be far from the solution.");
        }

        return field;
    }

    private static string Beside(string path, string name) => Path.Combine(Path.GetDirectoryName(path) ?? "", name);

    /// <summary>The table's values on the triangles that were saved with it, if there are such.</summary>
    private static SavedGrid? GridBeside(string path, Table table, RunContext run)
    {
        string vtu = Path.ChangeExtension(path, ".vtu");
        SavedGrid? grid = File.Exists(vtu) && IsLeftOver(vtu) == IsLeftOver(path) ? SavedGrid.Read(vtu) : null;
        if (grid is not null && !grid.Matches(table))
        {
            run.Warn($"{vtu} does not match the rows of {Path.GetFileName(path)}, "
                + "so u is taken on the Delaunay triangles of those.");
            return null;
        }

        return grid is null ? null : grid with { Values = [.. table.Column(2)] };
    }

    private static bool SaysNotConverged(string summary) =>
        Says(summary, root => root.GetProperty("converged").ValueKind == JsonValueKind.False);

    /// <summary>Whether the latest run in the folder did not write this file. Its summary lists its writers.</summary>
    private static bool IsLeftOver(string path) => Path.GetFileName(path) is Csv or Vtu && Says(
        Beside(path, Summary),
        root => !root.GetProperty("config").GetProperty("output").EnumerateArray()
            .Any(writer => writer.GetProperty("type").ValueEquals(Path.GetExtension(path)[1..])));

    /// <summary>The summary is optional, so one that cannot be read says nothing.</summary>
    private static bool Says(string summary, Func<JsonElement, bool> claim)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(TextDecoding.ToUtf8(InputFile.Read(summary, MaxSummaryBytes)));
            return claim(document.RootElement);
        }
        catch (Exception exception) when (exception is InputException or JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return false;
        }
    }

    private static string FileOfFlux(string values)
    {
        string vtu = Path.ChangeExtension(values, ".vtu");
        return !File.Exists(vtu) || IsLeftOver(vtu) == IsLeftOver(values) ? vtu : throw new InputException(
            $"{vtu} is from another run than {Path.GetFileName(values)}, and the flux needs it; "
            + "solve that problem with the output vtu, or name that file itself.");
    }

    /// <summary>A folder, or its summary, stands for its latest run.</summary>
    private string FileOfValues()
    {
        string path = options.Path;
        string summary = Directory.Exists(path) ? Path.Combine(path, Summary) : path;
        if (Path.GetFileName(summary) != Summary)
        {
            return path;
        }

        string[] present = Array.FindAll([Beside(summary, Csv), Beside(summary, Vtu)], File.Exists);
        return Array.Find(present, file => !IsLeftOver(file)) ?? throw new InputException(present.Length == 0
            ? $"{path}: the folder has neither {Csv} nor {Vtu}; solve that problem with the output vtu or csv."
            : $"{path}: the latest run there saved no solution, and {Path.GetFileName(present[0])} is from an earlier "
                + "one; solve that problem with the output vtu or csv, or name that file itself.");
    }
}
