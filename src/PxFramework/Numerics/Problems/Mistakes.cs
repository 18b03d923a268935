namespace PxFramework.Problems;

/// <summary>Collects input mistakes, so that the user hears of all of them at once.</summary>
internal sealed class Mistakes
{
    private readonly List<string> messages = [];

    public int Count => messages.Count;

    public void Add(string message) => messages.Add(message);

    public void ThrowIfAny()
    {
        if (messages.Count > 0)
        {
            throw new InputException(string.Join('\n', messages.Distinct()));
        }
    }
}
