using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework.Plugins.Data.Fields;
using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Data;

internal sealed record TableDataOptions : IValidatableObject
{
    [Description("A text or .npy table with rows of x, y and a value, or an ESRI ASCII grid.")]
    [Required]
    [FilePath]
    public string Path { get; init; } = "";

    [Description("The header of the column of values, or its number from 1. Needed where there are several.")]
    public string? Column { get; init; }

    [Description("The columns of x, y and the value, by header or by number from 1, in place of column.")]
    [Length(3, 3)]
    public string[]? Columns { get; init; }

    [Description("The code for no value, such as -9999.")]
    public double? Missing { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Column is not null && Columns is not null)
        {
            yield return new("names the value's column too; remove column", [nameof(Columns)]);
        }
    }
}

internal sealed class TableData(TableDataOptions options) : IDataSource
{
    public IDataField Load(RunContext run)
    {
        Scanner file = Scanner.Open(options.Path);
        return EsriGrid.Recognizes(file) ? FromGrid(file, run) : FromColumns(file, run);
    }

    private DescribedField FromGrid(Scanner file, RunContext run)
    {
        if (options.Column is not null || options.Columns is not null)
        {
            throw new InputException($"{file.Name} is an ESRI grid, which has no columns to choose; remove that option.");
        }

        Table table = WithGaps(EsriGrid.Read(file), run);
        return new DescribedField(Samples.Interpolate(table, run), "an ESRI grid, with its values at the cells' centres");
    }

    private DescribedField FromColumns(Scanner file, RunContext run)
    {
        var columns = new SampleColumns(file.Name, options.Column, options.Columns);
        Table table = WithGaps(ColumnFile.Read(file, columns), run);
        IDataField field = Samples.Interpolate(table, run);
        string taken = ColumnReport.Of(table, ["x", "y", "the value"], columns.Sources);
        Array.ForEach(table.Doubts, run.Warn);
        if (columns.IsGuess)
        {
            run.Warn($"{file.Name} is read by position: {taken}. To confirm or change that, head the columns x and y, "
                + "or set \"columns\" to those of x, y and the value.");
        }

        Unit[] foreign = [.. columns.Units.Where(unit => unit.Factor != 1).Distinct()];
        if (foreign.Length > 0 && options.Columns is null)
        {
            string units = string.Join(", ", foreign.Select(unit => Invariant($"1 {unit.Text} = {unit.Factor:G7} {unit.Si}")));
            run.Warn($"{file.Name} has units that are not SI ({units}), and px converts nothing. "
                + "If the mesh and the formulas allow for that, confirm it by setting \"columns\".");
        }

        return new DescribedField(field, taken);
    }

    private Table WithGaps(Table table, RunContext run)
    {
        if (options.Missing is { } code)
        {
            MissingCodes.Blank(table, code);
        }
        else
        {
            MissingCodes.WarnOfUsual(table, run);
        }

        return table;
    }
}
