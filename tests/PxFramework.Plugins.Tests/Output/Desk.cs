namespace PxFramework.Plugins.Tests.Output;

/// <summary>Stands in for the host: gives writers their contexts, and keeps their files and warnings.</summary>
internal sealed class Desk : RunContext
{
    public OrderedDictionary<string, byte[]> Files { get; } = [];

    public List<string> Warnings { get; } = [];

    public override CancellationToken Cancellation => CancellationToken.None;

    public override int Threads => 1;

    public override void For(int count, Action<int> body) => Enumerable.Range(0, count).ToList().ForEach(body);

    public override void Warn(string message) => Warnings.Add(message);

    public string Text(string name) => System.Text.Encoding.UTF8.GetString(Files[name]);

    public OutputContext Result(Solution solution) => new(this, "test", Keep, solution, "{}");

    public MeshOutputContext Checked(Mesh mesh) => new(this, "test", Keep, mesh);

    public StudyContext Sweep(Chart[] charts = null, (string, Solution)[] solutions = null, StudyTable table = null) =>
        new(this, "test", Keep, "sweep") { Charts = charts ?? [], Solutions = solutions ?? [], Table = table ?? new([], []) };

    /// <summary>Throws if a name comes twice, as the host does.</summary>
    private void Keep(string name, Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        Files.Add(name, stream.ToArray());
    }
}
