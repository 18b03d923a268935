using System.Text.Json;
using PxFramework.Formulas;
using PxFramework.Problems;
using PxFramework.Words;
using static System.FormattableString;

namespace PxFramework.Configuration;

/// <summary>Reads numbers, formulas and sections, and reports each mistake with its key and its line. A null result follows a mistake.</summary>
internal sealed class ValueReader
{
    private const int LongestQuote = 60;

    private readonly Dictionary<string, double> parameters = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> used = new(StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, Func<double, double, double>> functions = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<NamedData> data = [];

    public Mistakes Mistakes { get; } = new();

    public List<string> Warnings { get; } = [];

    /// <summary>The keys of the parameters and data that no formula uses.</summary>
    public IEnumerable<string> Unused =>
        [.. parameters.Keys.Where(name => !used.Contains(name)).Select(name => $"parameters.{name}"),
            .. data.Except(UsedData).Select(entry => $"data.{entry.Name}")];

    public IEnumerable<NamedData> UsedData => data.Where(entry => used.Contains(entry.Name));

    /// <summary>Every path that the configuration names, so that no output replaces one.</summary>
    public List<string> Paths { get; } = [];

    public static string Join(string path, string key) => path.Length == 0 ? key : $"{path}.{key}";

    public static string Quote(Setting setting) =>
        setting.ToJson() is var json && json.Length > LongestQuote ? json[..(LongestQuote - 1)] + "…" : json;

    public void Complain(Setting where, string message) => Mistakes.Add(where.Origin.Source.Length == 0 ? message : $"{where.Origin}: {message}");

    public void Reject(Setting setting, string path, string wanted) => Complain(setting, $"{path} is {Quote(setting)}; it must be {wanted}.");

    /// <summary>Each parameter may use those before it.</summary>
    public void DefineParameters(Setting? setting)
    {
        WarnOfRespellings(setting, "parameters");
        foreach ((string name, Setting value) in (setting is null ? null : Section(setting, "parameters"))?.Entries ?? [])
        {
            if (!CanName(name, value, "parameters", "a parameter"))
            {
                continue;
            }

            // After a mistake the name is still defined, so that its uses are not reported too.
            parameters[name] = Number(value, $"parameters.{name}") ?? 2;
        }
    }

    /// <summary>In mathematics R and r are two things, while here one replaces the other.</summary>
    public void WarnOfRespellings(Setting? names, string path) =>
        Warnings.AddRange(((names as Section)?.Respellings ?? []).Select(pair =>
        $"{path}.{pair.Later} replaces {path}.{pair.Earlier}, because names ignore letter case. "
        + "If they are two things, rename one."));

    public void DefineData(NamedData entry, Setting where)
    {
        if (parameters.ContainsKey(entry.Name))
        {
            Complain(where, $"data.{entry.Name}: '{entry.Name}' is a parameter too (names ignore letter case); rename one.");
        }
        else if (CanName(entry.Name, where, "data", "data"))
        {
            data.Add(entry);
            functions[entry.Name] = entry.At;
        }
    }

    public Section? Section(Setting setting, string path)
    {
        if (setting is not Configuration.Section)
        {
            Reject(setting, path, "an object, { … }");
        }

        return setting as Section;
    }

    public void RejectUnknownKeys(Section section, string path, IReadOnlyCollection<string> known)
    {
        foreach ((string key, Setting value) in section.Entries)
        {
            if (!known.Contains(key, StringComparer.OrdinalIgnoreCase))
            {
                Complain(value, $"{Join(path, key)} is not a known key. {Spelling.Suggest(key, known)}");
            }
        }
    }

    public string? Text(Setting setting, string path)
    {
        if (setting is Scalar { Kind: JsonTokenType.String or JsonTokenType.Number } scalar)
        {
            return scalar.Text;
        }

        Reject(setting, path, "text");
        return null;
    }

    /// <summary>An absolute path, from one that is relative to the file that names it.</summary>
    public string? FilePath(Setting setting, string path)
    {
        if (Text(setting, path) is not { } text)
        {
            return null;
        }

        if (string.IsNullOrWhiteSpace(text) || text.Contains('\0'))
        {
            Reject(setting, path, "a path");
            return null;
        }

        // A configuration written on Windows should work elsewhere.
        string full = Path.GetFullPath(text, setting.Origin.Folder);
        Paths.Add(Path.Exists(full) ? full : Path.GetFullPath(text.Trim().Replace('\\', '/'), setting.Origin.Folder));
        return Paths[^1];
    }

    public double? Number(Setting setting, string path, string wanted = "a number")
    {
        Formula? formula = Formula(setting, path, wanted, []);
        if (formula is not null && formula.Constant is not (> double.NegativeInfinity and < double.PositiveInfinity))
        {
            Reject(setting, path, formula.Constant is null ? "a constant, without x or y" : "a finite number");
            return null;
        }

        return formula?.Constant;
    }

    /// <summary>False if it is absent.</summary>
    public bool Flag(Setting? setting, string path)
    {
        if (setting is not (null or Scalar { Kind: JsonTokenType.True or JsonTokenType.False or JsonTokenType.Null }))
        {
            Reject(setting, path, "true or false");
        }

        return setting is Scalar { Kind: JsonTokenType.True };
    }

    public int? Integer(Setting? setting, string path, int least, int most)
    {
        double? number = setting is null ? null : Number(setting, path);
        if (number is { } value && !(double.IsInteger(value) && value >= least && value <= most))
        {
            Reject(setting!, path, Invariant($"a whole number from {least} to {most}"));
            return null;
        }

        return (int?)number;
    }

    public Field? Field(Setting? setting, string path, Requirement requirement, bool hasNormal = false)
    {
        if (setting is null || Formula(setting, path, "a number or a formula", hasNormal ? ["nx", "ny"] : []) is not { } formula)
        {
            return null;
        }

        if (formula.Constant is { } constant && !requirement.Admits(constant))
        {
            Complain(setting, requirement.Complaint(path, constant, null));
        }

        return formula.Constant is { } value ? new Field(value)
            : formula.HasVariables ? new Field(formula.CompileWithVariables()) { Piece = formula.CompilePieces() }
            : new Field(formula.Compile()) { Piece = formula.CompilePieces() };
    }

    public FluxFormula? Flux(Setting setting, string path)
    {
        if (Formula(setting, path, "a formula in t", ["t"]) is not { } formula)
        {
            return null;
        }

        if (formula.Names.Contains("t", StringComparer.OrdinalIgnoreCase))
        {
            Complain(setting,
                $"{path} uses t, which is |∇u| here but also names a parameter or data (names ignore letter case); rename that.");
        }

        Func<double, double, double, double, double> function = formula.CompileWithVariables();
        return new FluxFormula((t, x, y) => function(x, y, t, 0)) { Varies = formula.UsesPlace };
    }

    private bool CanName(string name, Setting where, string section, string noun)
    {
        bool isValid = !FormulaParser.IsReserved(name) && Tokenizer.Split(name) is [{ Kind: TokenKind.Name }, _];
        if (!isValid)
        {
            Complain(where, $"{section}.{name}: '{name}' cannot name {noun}; use letters, digits and _, and not x, "
                + "y, pi, e or a function's name.");
        }

        return isValid;
    }

    private Formula? Formula(Setting setting, string path, string wanted, string[] variables)
    {
        if (setting is not Scalar { Kind: JsonTokenType.Number or JsonTokenType.String } scalar)
        {
            Reject(setting, path, wanted);
            return null;
        }

        try
        {
            Formula formula =
                FormulaParser.Parse(scalar.Text, new FormulaScope(parameters) { Data = functions, Variables = variables });
            used.UnionWith(formula.Names);
            return formula;
        }
        catch (FormulaException exception)
        {
            Complain(setting, Invariant($"{path}, at character {exception.Position} of {Quote(setting)}: {exception.Message.TrimEnd('.')}."));
            return null;
        }
    }
}
