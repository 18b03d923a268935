using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Gmsh;

/// <summary>Passes mesh.numbers to Gmsh, and makes sure that each had an effect. Gmsh ignores an idle one without a word.</summary>
internal static class GeoNumbers
{
    public static IEnumerable<string> Arguments(GmshOptions options) =>
        options.Numbers.SelectMany(number => new[] { "-setnumber", number.Key, Invariant($"{number.Value}") });

    public static void Check(GmshOptions options, GeoText text, GmshRun gmsh, RunContext run)
    {
        foreach ((string name, double given) in options.Numbers)
        {
            string key = Invariant($"mesh.numbers.{name} is {given}");
            if (gmsh.Note(GmshScript.NoteOf(name)) is { } last && last != given && !text.Converts(name))
            {
                throw new InputException(
                    Invariant($"{key}, but {options.Path} overwrites it with {last}; ")
                    + Invariant($"write 'DefineConstant[ {name} = {last} ];' there in place of the assignment."));
            }

            string unused = $"{key}, but {options.Path} does not use '{name}'; check its spelling and letter case, or remove it.";
            bool isCertain = text.IsComplete && !options.Arguments.Any(File.Exists);
            if (isCertain && !text.Mentions(name))
            {
                throw new InputException(unused);
            }

            if (!text.Reads(name))
            {
                run.Warn(isCertain ? unused : $"{unused} A use through a computed name or file cannot be seen.");
            }
        }
    }
}
