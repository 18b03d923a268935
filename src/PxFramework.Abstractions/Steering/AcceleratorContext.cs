namespace PxFramework;

/// <summary>What an accelerator reads and writes, in the working units of <see cref="TriangleState"/>.</summary>
public sealed class AcceleratorContext
{
    private readonly double[] zx;
    private readonly double[] zy;

    internal AcceleratorContext(RunContext run, TriangleState triangles)
    {
        Run = run;
        Triangles = triangles;
        zx = new double[triangles.Count];
        zy = new double[triangles.Count];
    }

    /// <summary>Threads, cancellation and warnings.</summary>
    public RunContext Run { get; }

    /// <summary>The quantities on each triangle.</summary>
    public TriangleState Triangles { get; }

    /// <summary>The x part of z, to be written. It holds nothing useful on entry.</summary>
    public Span<double> ZX => zx;

    /// <summary>The y part of z, to be written.</summary>
    public Span<double> ZY => zy;
}
