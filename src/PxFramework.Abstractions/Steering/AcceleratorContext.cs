namespace PxFramework;

/// <summary>What an accelerator reads and writes, in the working units of <see cref="TriangleState"/>.</summary>
public sealed class AcceleratorContext
{
    internal AcceleratorContext(RunContext run, TriangleState triangles)
    {
        Run = run;
        Triangles = triangles;
        ZXArray = new double[triangles.Count];
        ZYArray = new double[triangles.Count];
    }

    /// <summary>Threads, cancellation and warnings.</summary>
    public RunContext Run { get; }

    /// <summary>The quantities on each triangle.</summary>
    public TriangleState Triangles { get; }

    /// <summary>The x part of z, to be written. It holds nothing useful on entry.</summary>
    public Span<double> ZX => ZXArray;

    /// <summary>The y part of z, to be written.</summary>
    public Span<double> ZY => ZYArray;

    internal double[] ZXArray { get; }

    internal double[] ZYArray { get; }
}
