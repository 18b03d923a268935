namespace PxFramework.Plugins.Petsc;

/// <summary>Why a rank cannot go on. It says so on its lifeline, because the others may be waiting for it in MPI.</summary>
internal sealed record Fault(bool IsInput, string Message)
{
    public const string Install = "On Debian or Ubuntu: apt install libpetsc-real-dev openmpi-bin.";

    /// <summary>Waits for a fault. Null means that the other end has gone without one.</summary>
    public static async Task<Fault?> ReadAsync(Channel lifeline)
    {
        try
        {
            return await lifeline.ReadByteAsync().ConfigureAwait(false) is { } isInput
                ? new Fault(isInput != 0, lifeline.ReadText())
                : null;
        }
        catch (Exception exception) when (Channel.IsLoss(exception))
        {
            return null;
        }
    }

    public void Write(Channel lifeline)
    {
        lifeline.Write(IsInput);
        lifeline.WriteText(Message);
    }

    public Exception ToException() =>
        IsInput ? new InputException($"linearSolver 'petsc': {Message}") : new IOException(Message);
}
