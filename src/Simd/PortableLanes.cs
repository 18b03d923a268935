using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PxFramework.Simd;

/// <summary>The runtime's own width: four lanes with AVX2, two on Arm.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct PortableLanes(Vector<double> lanes) : ILanes<PortableLanes>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector<double> lanes = lanes;

    public static int Count => Vector<double>.Count;

    [MethodImpl(Inline)]
    public static implicit operator PortableLanes(double value) => new(Vector.Create(value));

    [MethodImpl(Inline)]
    public static PortableLanes operator +(PortableLanes left, PortableLanes right) => new(left.lanes + right.lanes);

    [MethodImpl(Inline)]
    public static PortableLanes operator -(PortableLanes left, PortableLanes right) => new(left.lanes - right.lanes);

    [MethodImpl(Inline)]
    public static PortableLanes operator *(PortableLanes left, PortableLanes right) => new(left.lanes * right.lanes);

    [MethodImpl(Inline)]
    public static PortableLanes operator /(PortableLanes left, PortableLanes right) => new(left.lanes / right.lanes);

    [MethodImpl(Inline)]
    public static PortableLanes operator <(PortableLanes left, PortableLanes right) => new(Vector.LessThan<double>(left.lanes, right.lanes));

    [MethodImpl(Inline)]
    public static PortableLanes operator >(PortableLanes left, PortableLanes right) => new(Vector.GreaterThan<double>(left.lanes, right.lanes));

    [MethodImpl(Inline)]
    public static PortableLanes Load(ReadOnlySpan<double> source, int index) => new(Vector.LoadUnsafe(in source.Slice(index, Count)[0]));

    [MethodImpl(Inline)]
    public static PortableLanes Load(ReadOnlySpan<float> source, int index)
    {
        ReadOnlySpan<float> part = source.Slice(index, Count);
        Vector<float> lowerHalf = Count switch
        {
            2 => Vector128.CreateScalar(MemoryMarshal.Read<double>(MemoryMarshal.AsBytes(part))).AsSingle().AsVector(),
            4 => Vector128.Create(part).AsVector(),
            _ => Vector256.Create(part).AsVector(),
        };
        return new(Vector.WidenLower(lowerHalf));
    }

    [MethodImpl(Inline)]
    public static PortableLanes Select(PortableLanes mask, PortableLanes whereSet, PortableLanes elsewhere) =>
        new(Vector.ConditionalSelect(mask.lanes, whereSet.lanes, elsewhere.lanes));

    [MethodImpl(Inline)]
    public static bool All(PortableLanes mask) => Vector.AllWhereAllBitsSet(mask.lanes);

    [MethodImpl(Inline)]
    public static PortableLanes Min(PortableLanes left, PortableLanes right) => new(Vector.MinNative(left.lanes, right.lanes));

    [MethodImpl(Inline)]
    public static PortableLanes Max(PortableLanes left, PortableLanes right) => new(Vector.MaxNative(left.lanes, right.lanes));

    [MethodImpl(Inline)]
    public static PortableLanes MultiplyAdd(PortableLanes left, PortableLanes right, PortableLanes addend) =>
        new(Vector.MultiplyAddEstimate(left.lanes, right.lanes, addend.lanes));

    [MethodImpl(Inline)]
    public static PortableLanes Abs(PortableLanes value) => new(Vector.Abs(value.lanes));

    [MethodImpl(Inline)]
    public static PortableLanes Sqrt(PortableLanes value) => new(Vector.SquareRoot(value.lanes));

    [MethodImpl(Inline)]
    public static PortableLanes Exp(PortableLanes value) => new(Vector.Exp(Min(Lanes.LogRange, Max(-Lanes.LogRange, value)).lanes));

    [MethodImpl(Inline)]
    public static PortableLanes Log(PortableLanes value) => new(Vector.Log(Max(Lanes.Tiny, value).lanes));

    [MethodImpl(Inline)]
    public static double Sum(PortableLanes value) => Vector.Sum(value.lanes);

    [MethodImpl(Inline)]
    public void Store(Span<double> target, int index) => lanes.StoreUnsafe(ref target.Slice(index, Count)[0]);

    [MethodImpl(Inline)]
    public void Store(Span<float> target, int index)
    {
        Vector<float> narrow = Vector.Narrow(lanes, lanes);
        MemoryMarshal.Cast<Vector<float>, float>(new ReadOnlySpan<Vector<float>>(in narrow))[..Count].CopyTo(target.Slice(index, Count));
    }
}
