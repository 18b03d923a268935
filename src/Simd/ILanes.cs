namespace PxFramework.Simd;

/// <summary>
/// A few doubles that are computed at once, one triangle per lane, so that a wide kernel reads like its formula.
/// <see cref="System.Numerics.Vector{T}"/> alone would stop at 256 bits on machines that have 512.
/// </summary>
internal interface ILanes<TSelf>
    where TSelf : struct, ILanes<TSelf>
{
    static abstract int Count { get; }

    static abstract implicit operator TSelf(double value);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator /(TSelf left, TSelf right);

    /// <summary>A mask, for <see cref="Select"/> and <see cref="All"/>.</summary>
    static abstract TSelf operator <(TSelf left, TSelf right);

    static abstract TSelf operator >(TSelf left, TSelf right);

    static abstract TSelf Load(ReadOnlySpan<double> source, int index);

    static abstract TSelf Load(ReadOnlySpan<float> source, int index);

    static abstract TSelf Select(TSelf mask, TSelf whereSet, TSelf elsewhere);

    static abstract bool All(TSelf mask);

    /// <summary>The machine's own minimum: what it gives for NaN differs between machines.</summary>
    static abstract TSelf Min(TSelf left, TSelf right);

    static abstract TSelf Max(TSelf left, TSelf right);

    /// <summary>left · right + addend, in one instruction where the machine has it.</summary>
    static abstract TSelf MultiplyAdd(TSelf left, TSelf right, TSelf addend);

    static abstract TSelf Abs(TSelf value);

    static abstract TSelf Sqrt(TSelf value);

    /// <summary>e^value, with the argument held within ±<see cref="Lanes.LogRange"/>.</summary>
    static abstract TSelf Exp(TSelf value);

    /// <summary>log value, with the argument held above <see cref="Lanes.Tiny"/>.</summary>
    static abstract TSelf Log(TSelf value);

    static abstract double Sum(TSelf value);

    void Store(Span<double> target, int index);

    void Store(Span<float> target, int index);
}
