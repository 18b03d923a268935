namespace PxFramework.Conformance;

/// <summary>A component broke its contract. The message says how.</summary>
public sealed class ContractException : Exception
{
    private ContractException(string message)
        : base(message)
    {
    }

    internal static void Unless(bool holds, FormattableString fault)
    {
        if (!holds)
        {
            throw new ContractException(FormattableString.Invariant(fault));
        }
    }
}
