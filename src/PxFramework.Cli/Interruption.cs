using System.Diagnostics;
using System.Runtime.InteropServices;

namespace PxFramework.Cli;

/// <summary>Turns the first Ctrl-C or SIGTERM into a request to stop. A second one ends the process.</summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>Programs such as timeout signal both px and its process group, which is still one request.</summary>
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(0.5);

    private readonly Stopwatch sinceFirst = new();
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interruption() =>
        registrations = [PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle)];

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        source.Dispose();
    }

    private void Handle(PosixSignalContext context)
    {
        sinceFirst.Start();
        context.Cancel = sinceFirst.Elapsed < Echo;
        source.Cancel();
    }
}
