using System.Diagnostics;
using Spectre.Console;

namespace PxFramework.Cli.Terminal;

/// <summary>Shows the iteration on standard error: one live line on a terminal, and plain lines when piped.</summary>
internal static class Progress
{
    private static readonly TimeSpan LiveInterval = TimeSpan.FromSeconds(0.05);
    private static readonly TimeSpan PlainInterval = TimeSpan.FromSeconds(1);

    public static T Show<T>(string name, Func<Action<IterationState>, T> work) => Show(name, (observer, _) => work(observer));

    /// <summary>Each mesh of an adaptive run gets a line that stays.</summary>
    public static T Show<T>(string name, Func<Action<IterationState>, Action<AdaptationStep>, T> work) =>
        Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb"
            ? work(Every(PlainInterval, name, Messages.Note), Meshes(name, Messages.Note))
            : Live(name, work);

    /// <summary>A method of its own, so that Spectre.Console is loaded only for a terminal.</summary>
    private static T Live<T>(string name, Func<Action<IterationState>, Action<AdaptationStep>, T> work)
    {
        IAnsiConsole console = AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes });
        return console.Status().Start(Markup.Escape($"{name}: meshing and factorising"), status =>
            work(Every(LiveInterval, name, line => status.Status(Markup.Escape(line))), Meshes(name, console.WriteLine)));
    }

    private static Action<AdaptationStep> Meshes(string name, Action<string> show)
    {
        int count = 0;
        return step => show($"{name}: mesh {++count}, {step.Vertices:N0} vertices, energy {Ranges.Text(step.EnergyLower, step.EnergyUpper)}"
            + (double.IsFinite(step.EnergyError) ? $", error {step.EnergyError:0.0e+0}" : ""));
    }

    private static Action<IterationState> Every(TimeSpan interval, string name, Action<string> show)
    {
        (Stopwatch clock, TimeSpan due) = (Stopwatch.StartNew(), TimeSpan.Zero);
        return state =>
        {
            if (state.Iteration > 1 && clock.Elapsed >= due)
            {
                due = clock.Elapsed + interval;
                show($"{name}: iteration {state.Iteration}, change {state.RelativeChange:0.0e+0}, factorisations {state.Factorizations}, {state.Elapsed.TotalSeconds:0.0} s");
            }
        };
    }
}
