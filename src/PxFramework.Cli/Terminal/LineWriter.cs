using System.Text;

namespace PxFramework.Cli.Terminal;

/// <summary>
/// Hands on whole lines, so that what a plugin prints stands above the live line and is not overwritten by it.
/// </summary>
internal sealed class LineWriter(Action<string> write) : TextWriter
{
    private readonly StringBuilder line = new();

    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value)
    {
        if (value == '\n')
        {
            write(line.ToString().TrimEnd('\r'));
            line.Clear();
        }
        else
        {
            line.Append(value);
        }
    }
}
