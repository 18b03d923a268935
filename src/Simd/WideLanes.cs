using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace PxFramework.Simd;

/// <summary>Eight lanes, for AVX-512.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct WideLanes(Vector512<double> lanes) : ILanes<WideLanes>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector512<double> lanes = lanes;

    public static int Count => 8;

    [MethodImpl(Inline)]
    public static implicit operator WideLanes(double value) => new(Vector512.Create(value));

    [MethodImpl(Inline)]
    public static WideLanes operator +(WideLanes left, WideLanes right) => new(left.lanes + right.lanes);

    [MethodImpl(Inline)]
    public static WideLanes operator -(WideLanes left, WideLanes right) => new(left.lanes - right.lanes);

    [MethodImpl(Inline)]
    public static WideLanes operator *(WideLanes left, WideLanes right) => new(left.lanes * right.lanes);

    [MethodImpl(Inline)]
    public static WideLanes operator /(WideLanes left, WideLanes right) => new(left.lanes / right.lanes);

    [MethodImpl(Inline)]
    public static WideLanes operator <(WideLanes left, WideLanes right) => new(Vector512.LessThan<double>(left.lanes, right.lanes));

    [MethodImpl(Inline)]
    public static WideLanes operator >(WideLanes left, WideLanes right) => new(Vector512.GreaterThan<double>(left.lanes, right.lanes));

    [MethodImpl(Inline)]
    public static WideLanes Load(ReadOnlySpan<double> source, int index) => new(Vector512.LoadUnsafe(in source.Slice(index, Count)[0]));

    [MethodImpl(Inline)]
    public static WideLanes Load(ReadOnlySpan<float> source, int index) =>
        new(Vector512.WidenLower(Vector256.LoadUnsafe(in source.Slice(index, Count)[0]).ToVector512Unsafe()));

    [MethodImpl(Inline)]
    public static WideLanes Select(WideLanes mask, WideLanes whereSet, WideLanes elsewhere) =>
        new(Vector512.ConditionalSelect(mask.lanes, whereSet.lanes, elsewhere.lanes));

    [MethodImpl(Inline)]
    public static bool All(WideLanes mask) => Vector512.AllWhereAllBitsSet(mask.lanes);

    [MethodImpl(Inline)]
    public static WideLanes Min(WideLanes left, WideLanes right) => new(Vector512.MinNative(left.lanes, right.lanes));

    [MethodImpl(Inline)]
    public static WideLanes Max(WideLanes left, WideLanes right) => new(Vector512.MaxNative(left.lanes, right.lanes));

    [MethodImpl(Inline)]
    public static WideLanes MultiplyAdd(WideLanes left, WideLanes right, WideLanes addend) =>
        new(Vector512.MultiplyAddEstimate(left.lanes, right.lanes, addend.lanes));

    [MethodImpl(Inline)]
    public static WideLanes Abs(WideLanes value) => new(Vector512.Abs(value.lanes));

    [MethodImpl(Inline)]
    public static WideLanes Sqrt(WideLanes value) => new(Vector512.Sqrt(value.lanes));

    [MethodImpl(Inline)]
    public static WideLanes Exp(WideLanes value)
    {
        Vector512<double> held = Min(Lanes.LogRange, Max(-Lanes.LogRange, value)).lanes;
        return new(Avx512F.IsSupported ? WideFunctions.Exp(held) : Vector512.Exp(held));
    }

    [MethodImpl(Inline)]
    public static WideLanes Log(WideLanes value)
    {
        Vector512<double> held = Max(Lanes.Tiny, value).lanes;
        return new(Avx512F.IsSupported ? WideFunctions.Log(held) : Vector512.Log(held));
    }

    [MethodImpl(Inline)]
    public static double Sum(WideLanes value) => Vector512.Sum(value.lanes);

    [MethodImpl(Inline)]
    public void Store(Span<double> target, int index) => lanes.StoreUnsafe(ref target.Slice(index, Count)[0]);

    [MethodImpl(Inline)]
    public void Store(Span<float> target, int index) =>
        Vector512.Narrow(lanes, lanes).GetLower().StoreUnsafe(ref target.Slice(index, Count)[0]);
}
