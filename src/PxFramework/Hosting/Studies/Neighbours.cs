using PxFramework.Configuration;
using PxFramework.Running;

namespace PxFramework.Studies;

/// <summary>Keeps the solutions that the coming runs of a sweep start from: for each key, the last before it changed.</summary>
internal sealed class Neighbours(Variation[] variations)
{
    private readonly (string Method, Solution Solution)?[] latest = new (string, Solution)?[variations.Length];

    /// <summary>
    /// The run that differs only by one step in one key. It is null if that had another method, since the sweep then compares
    /// the work of the two.
    /// </summary>
    public Solution? Of(string[] values, Section resolved) =>
        latest[Stepped(values)] is var (method, solution) && method == MethodOf(resolved) ? solution : null;

    public void Add(string[] values, Section resolved, Solution solution)
    {
        if (solution.Converged)
        {
            latest.AsSpan(Stepped(values)).Fill((MethodOf(resolved), solution));
        }
    }

    private static string MethodOf(Section resolved) =>
        string.Concat(ComponentAssembler.MethodKeys.Select(key => resolved[key]?.ToJson()));

    /// <summary>The key that has just taken a step: the last that is not at its first value.</summary>
    private int Stepped(string[] values) =>
        Enumerable.Range(0, values.Length).LastOrDefault(i => values[i] != variations[i].Values[0]);
}
