namespace PxFramework.Conformance;

/// <summary>A component broke its contract. The message says how.</summary>
public sealed class ContractException : Exception
{
    private ContractException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    internal static void Unless(bool holds, FormattableString fault)
    {
        if (!holds)
        {
            throw new ContractException(FormattableString.Invariant(fault));
        }
    }

    /// <summary>Makes a call in which the contract allows no exception.</summary>
    internal static void UnlessItReturns(Action call, FormattableString what)
    {
        try
        {
            call();
        }
        catch (Exception cause) when (cause is not ContractException)
        {
            throw new ContractException(
                $"{FormattableString.Invariant(what)} throws {cause.GetType().Name}: {cause.Message}", cause);
        }
    }
}
