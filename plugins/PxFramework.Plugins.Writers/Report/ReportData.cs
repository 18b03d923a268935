using System.Runtime.InteropServices;
using System.Text.Json;

namespace PxFramework.Plugins.Writers.Report;

/// <summary>The numbers that the page draws, as JSON. A field is its true range, and 16 bits for each value that is shown.</summary>
internal static class ReportData
{
    private const int MostSteps = 1000;

    public static void Write(Solution solution, Utf8JsonWriter json)
    {
        Mesh mesh = solution.Mesh;
        var shown = new DisplayMesh(solution.Mesh);
        json.WriteStartObject();
        json.WriteBoolean("thinned", shown.IsThinned);
        json.WriteBase64String("corners", MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(shown.Corners)));
        void OnVertices(string name, Func<int, double> value) => WriteField(json, name, mesh.VertexCount, shown.Vertices, value);
        void OnTriangles(string name, Func<int, double> value) => WriteField(json, name, mesh.TriangleCount, shown.Sources, value);
        OnVertices("x", v => mesh.X[v]);
        OnVertices("y", v => mesh.Y[v]);
        OnVertices("u", v => solution.Values[v]);
        OnTriangles("gradient", t => Length(solution.GradientOn(t)));
        if (solution.Exponents.ContainsAnyExcept(double.NaN))
        {
            OnTriangles("p", t => solution.Exponents[t]);
        }

        if (solution.Exponents.Contains(double.NaN))
        {
            WriteFlags(json, "withoutP", shown.Sources, t => double.IsNaN(solution.Exponents[t]));
        }

        if (solution.RigidArea > 0)
        {
            WriteFlags(json, "rigid", shown.Sources, solution.IsRigidOn);
        }

        if (!solution.ExactValues.IsEmpty)
        {
            OnVertices("exact", v => solution.ExactValues[v]);
            OnVertices("error", v => Math.Abs(solution.Values[v] - solution.ExactValues[v]));
        }

        if (solution.Bounds is { } bounds && ErrorMap.Of(mesh, bounds.Shares, shown) is { } map)
        {
            WriteLevels(json, "errorDensity", map.Least, map.Most, map.Logarithms);
        }

        WriteAdaptation(json, solution.Adaptation);
        WriteHistory(json, solution.History);
        json.WriteEndObject();
    }

    private static double Length((double X, double Y) vector) => double.Hypot(vector.X, vector.Y);

    private static void WriteField(Utf8JsonWriter json, string name, int count, List<int> shown, Func<int, double> value)
    {
        (double least, double most) = (double.MaxValue, double.MinValue);
        foreach (double finite in Enumerable.Range(0, count).Select(value).Where(double.IsFinite))
        {
            least = Math.Min(least, finite);
            most = Math.Max(most, finite);
        }

        // A variation at rounding level is shown as none.
        (least, most) = least > most ? (0, 0) : most - least <= 1e-12 * Math.Abs(most) ? (most, most) : (least, most);
        WriteLevels(json, name, least, most, shown.Select(value));
    }

    private static void WriteLevels(Utf8JsonWriter json, string name, double least, double most, IEnumerable<double> values)
    {
        json.WriteStartObject(name);
        json.WriteNumber("min", least);
        json.WriteNumber("max", most);
        ushort[] levels =
            [.. values.Select(value =>
                (ushort)Math.Round(ushort.MaxValue * (most > least ? (value - least) / (most - least) : 0.5)))];
        json.WriteBase64String("levels", MemoryMarshal.AsBytes(levels.AsSpan()));
        json.WriteEndObject();
    }

    private static void WriteFlags(Utf8JsonWriter json, string name, List<int> shown, Func<int, bool> flag) =>
        json.WriteBase64String(name, [.. shown.Select(i => (byte)(flag(i) ? 1 : 0))]);

    private static void WriteAdaptation(Utf8JsonWriter json, IReadOnlyList<AdaptationStep> steps)
    {
        json.WriteStartArray("adaptation");
        foreach (AdaptationStep step in steps)
        {
            json.WriteStartObject();
            json.WriteNumber("vertices", step.Vertices);
            WriteFiniteOrNull(json, "lower", step.EnergyLower);
            WriteFiniteOrNull(json, "upper", step.EnergyUpper);
            WriteFiniteOrNull(json, "error", step.EnergyError);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteFiniteOrNull(Utf8JsonWriter json, string name, double number)
    {
        if (double.IsFinite(number))
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    private static void WriteHistory(Utf8JsonWriter json, IReadOnlyList<IterationRecord> history)
    {
        json.WriteStartArray("history");
        foreach (IterationRecord step in history.Where((_, i) => (history.Count - 1 - i) % (1 + history.Count / MostSteps) == 0))
        {
            json.WriteStartArray();
            foreach (double number in (ReadOnlySpan<double>)[step.Iteration, step.Factorizations, step.RelativeChange, step.DualityGap])
            {
                json.WriteNumberValue(double.IsFinite(number) ? number : 0);
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
    }
}
