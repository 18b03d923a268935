using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PxFramework.Plugins.Meshers.Gmsh;

internal sealed record GmshOptions : IValidatableObject
{
    [Description("The .geo file.")]
    [Required]
    [FilePath]
    public string Path { get; init; } = "";

    [Description("The largest cell size. Without it, the file's own sizes hold.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double? Size { get; init; }

    [Description("Names to numbers or parameters, passed to the file. It may give defaults with DefineConstant.")]
    public Dictionary<string, double> Numbers { get; init; } = [];

    [Description("The Gmsh program: a name on the PATH, or a full path.")]
    public string Program { get; init; } = "gmsh";

    [Description("More arguments for Gmsh, such as [\"-algo\", \"del2d\"].")]
    public string[] Arguments { get; init; } = [];

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => Numbers.Keys
        .Where(name => name.Length == 0 || char.IsAsciiDigit(name[0]) || !name.All(c => char.IsAsciiLetterOrDigit(c) || c == '_'))
        .Select(name => new ValidationResult(
            $"has the name '{name}', which Gmsh cannot take; use letters, digits and _, and no digit first", [nameof(Numbers)]));
}
