namespace PxFramework.Formulas;

/// <summary>A mistake in a formula, at a character counted from 1.</summary>
internal sealed class FormulaException(string message, int position) : Exception(message)
{
    public int Position => position;
}
