using Microsoft.Extensions.Logging;

namespace PxFramework.Cli;

/// <summary>Puts what plugins log on standard error: from Information up, and everything under PX_DEBUG.</summary>
internal sealed class MessageLoggers : ILoggerFactory
{
    public ILogger CreateLogger(string categoryName) =>
        new Logger(categoryName, ExitCode.IsDebugging ? LogLevel.Trace : LogLevel.Information);

    /// <summary>Standard output must stay the result alone, so a plugin's own providers are not used.</summary>
    public void AddProvider(ILoggerProvider provider)
    {
    }

    public void Dispose()
    {
    }

    private sealed class Logger(string category, LogLevel least) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= least && logLevel != LogLevel.None;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception,
            Func<TState, Exception?, string> formatter)
        {
            if (IsEnabled(logLevel))
            {
                string level = logLevel >= LogLevel.Error ? "error: " : logLevel == LogLevel.Warning ? "warning: " : "";
                Messages.Note(
                    $"{level}{category}: {formatter(state, exception)}{(exception is null ? "" : $" ({exception.Message})")}");
            }
        }
    }
}
