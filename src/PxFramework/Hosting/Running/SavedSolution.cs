using System.Globalization;
using System.Text.Json;
using PxFramework.Steps;
using PxFramework.Text;
using static System.FormattableString;

namespace PxFramework.Running;

/// <summary>A <c>solution.csv</c> from an earlier run, to start from.</summary>
internal static class SavedSolution
{
    private const string FileName = "solution.csv";
    private const int MaxBytes = 2000 << 20;

    /// <summary>Vertices match within this share of the domain's size, so that a copy with fewer digits serves too.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>A folder of results stands for the solution of its latest run.</summary>
    /// <exception cref="InputException">It has only those of earlier runs.</exception>
    public static string FileOf(string path)
    {
        if (!Directory.Exists(path))
        {
            return path;
        }

        new FileSwap(path).Restore();
        string[] present = [.. new[] { FileName, "solution.vtu" }.Select(name => Path.Combine(path, name)).Where(File.Exists)];
        if (present.Length == 0)
        {
            return Path.Combine(path, FileName);
        }

        string[]? writers = WritersOfLatestRun(path);
        return Array.Find(present, file => writers?.Contains(Path.GetExtension(file)[1..]) != false)
            ?? throw new InputException(
                $"initialGuess: the latest run in {path} saved no solution, and {Path.GetFileName(present[0])} is from "
                + "an earlier one; solve again with the output vtu or csv, or name that file itself.");
    }

    /// <summary>u, and the flux if the run saved that too. Most laws never ask for the flux, so it is read when one does.</summary>
    /// <param name="path">The file.</param>
    /// <param name="mesh">The mesh to start on.</param>
    /// <param name="asData">Loads a field of the file as data, or gives null if no plugin can.</param>
    public static Guess Read(string path, Mesh mesh, Func<string, IDataField?> asData)
    {
        var flux = new Lazy<(IDataField? X, IDataField? Y)>(() => ReadFlux(path, asData));
        return new Guess(ReadValues(path, mesh, () => asData("u")), triangle =>
            flux.Value is ({ } inX, { } inY) && mesh.Barycentre(triangle) is var (x, y)
                ? (inX.At(x, y), inY.At(x, y))
                : (double.NaN, double.NaN));
    }

    /// <summary>Every run writes a summary, which lists its writers. Null if there is none that says.</summary>
    private static string[]? WritersOfLatestRun(string folder)
    {
        try
        {
            ReadOnlyMemory<byte> text = TextDecoding.ToUtf8(InputFile.Read(Path.Combine(folder, "summary.json"), MaxBytes));
            using JsonDocument summary = JsonDocument.Parse(text);
            return [.. summary.RootElement.GetProperty("config").GetProperty("output").EnumerateArray()
                .Select(writer => writer.GetProperty("type").ToString())];
        }
        catch (Exception exception)
            when (exception is InputException or JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return null;
        }
    }

    /// <summary>The flux only saves iterations, so a file that does not have it is no mistake.</summary>
    private static (IDataField?, IDataField?) ReadFlux(string path, Func<string, IDataField?> asData)
    {
        try
        {
            return File.Exists(Path.ChangeExtension(path, ".vtu")) ? (asData("flux-x"), asData("flux-y")) : default;
        }
        catch (InputException)
        {
            return default;
        }
    }

    /// <summary>
    /// u at the vertices: as saved for the same mesh, and else interpolated, with the nearest value outside the old
    /// domain.
    /// </summary>
    private static double[] ReadValues(string path, Mesh mesh, Func<IDataField?> asData)
    {
        if (Path.GetExtension(path) != ".vtu" && ReadOnSameMesh(path, mesh) is { } saved)
        {
            return saved;
        }

        IDataField data = asData()
            ?? throw new InputException(
                $"initialGuess: {path} is for another mesh, and the data type 'solution' is not installed to read it.");
        return [.. mesh.XArray.Zip(mesh.YArray, (x, y) =>
            data.At(x, y) is var value && double.IsNaN(value) ? data.Nearest(x, y) : value)];
    }

    private static double[]? ReadOnSameMesh(string path, Mesh mesh)
    {
        ReadOnlySpan<byte> text = TextDecoding.ToUtf8(InputFile.Read(path, MaxBytes)).Span;
        var values = new List<double>();
        int line = 0;
        double slack = Tolerance * (mesh.XArray.Max() - mesh.XArray.Min() + mesh.YArray.Max() - mesh.YArray.Min());
        Span<double> row = stackalloc double[3];
        foreach (Range range in text.Split((byte)'\n'))
        {
            ReadOnlySpan<byte> cells = text[range].Trim(" \t\r"u8);
            if ((++line == 1 && cells is [(byte)'x' or (byte)'X' or (byte)'"', ..]) || cells.IsEmpty)
            {
                continue;
            }

            if (!TryParse(cells, row))
            {
                throw new InputException(
                    Invariant($"initialGuess: {path}, line {line} is not three finite numbers x,y,u; name a {FileName} that px wrote."));
            }

            if (values.Count == mesh.VertexCount || double.Hypot(row[0] - mesh.XArray[values.Count], row[1] - mesh.YArray[values.Count]) > slack)
            {
                return null;
            }

            values.Add(row[2]);
        }

        return values.Count == mesh.VertexCount ? [.. values] : null;
    }

    private static bool TryParse(ReadOnlySpan<byte> cells, Span<double> row)
    {
        int count = 0;
        foreach (Range cell in cells.Split((byte)','))
        {
            if (count == row.Length
                || !double.TryParse(cells[cell], NumberStyles.Float, CultureInfo.InvariantCulture, out row[count]) || !double.IsFinite(row[count++]))
            {
                return false;
            }
        }

        return count == row.Length;
    }
}
