using System.Diagnostics;
using Spectre.Console;

namespace PxFramework.Cli.Terminal;

/// <summary>
/// Shows the iteration on standard error: one live line on a terminal, and plain lines when piped. Each mesh of an
/// adaptive run
/// gets a line that stays.
/// </summary>
internal sealed class Progress(string name)
{
    private static readonly TimeSpan LiveInterval = TimeSpan.FromSeconds(0.05);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private Action<string> showPassing = Messages.Note, showLasting = Messages.Note;
    private TimeSpan interval = TimeSpan.FromSeconds(1), due;
    private int meshes;

    public T Show<T>(Func<T> work) => Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb"
        ? work()
        : Live(work);

    public void Observe(IterationState state)
    {
        if (state.Iteration > 1 && clock.Elapsed >= due)
        {
            due = clock.Elapsed + interval;
            showPassing($"{name}: iteration {state.Iteration}, change {state.RelativeChange:0.0e+0}, "
                + $"factorisations {state.Factorizations}, {state.Elapsed.TotalSeconds:0.0} s");
        }
    }

    public void Observe(AdaptationStep step) =>
        showLasting($"mesh {++meshes}, {step.Vertices:N0} vertices, energy {Ranges.Text(step.EnergyLower, step.EnergyUpper)}"
            + (double.IsFinite(step.EnergyError) ? $", error {step.EnergyError:0.0e+0}" : ""));

    /// <summary>A method of its own, so that Spectre.Console is loaded only for a terminal.</summary>
    private T Live<T>(Func<T> work)
    {
        IAnsiConsole console = AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes });
        return console.Status().Start(Markup.Escape($"{name}: meshing and factorising"), status =>
        {
            showPassing = line => status.Status(Markup.Escape(line));
            showLasting = console.WriteLine;
            interval = LiveInterval;
            TextWriter errors = Console.Error;
            Console.SetError(new LineWriter(console.WriteLine));
            try
            {
                return work();
            }
            finally
            {
                Console.SetError(errors);
            }
        });
    }
}
