namespace PxFramework.Simd;

/// <summary>Plain scalar arithmetic, for the indices that are left over.</summary>
internal readonly struct OneLane(double lane) : ILanes<OneLane>
{
    private readonly double lane = lane;

    public static int Count => 1;

    public static implicit operator OneLane(double value) => new(value);

    public static OneLane operator +(OneLane left, OneLane right) => new(left.lane + right.lane);

    public static OneLane operator -(OneLane left, OneLane right) => new(left.lane - right.lane);

    public static OneLane operator *(OneLane left, OneLane right) => new(left.lane * right.lane);

    public static OneLane operator /(OneLane left, OneLane right) => new(left.lane / right.lane);

    public static OneLane operator <(OneLane left, OneLane right) => new(left.lane < right.lane ? 1 : 0);

    public static OneLane operator >(OneLane left, OneLane right) => new(left.lane > right.lane ? 1 : 0);

    public static OneLane Load(ReadOnlySpan<double> source, int index) => new(source[index]);

    public static OneLane Load(ReadOnlySpan<float> source, int index) => new(source[index]);

    public static OneLane Select(OneLane mask, OneLane whereSet, OneLane elsewhere) => All(mask) ? whereSet : elsewhere;

    public static bool All(OneLane mask) => mask.lane != 0;

    public static OneLane Min(OneLane left, OneLane right) => new(Math.Min(left.lane, right.lane));

    public static OneLane Max(OneLane left, OneLane right) => new(Math.Max(left.lane, right.lane));

    public static OneLane MultiplyAdd(OneLane left, OneLane right, OneLane addend) => left * right + addend;

    public static OneLane Abs(OneLane value) => new(Math.Abs(value.lane));

    public static OneLane Sqrt(OneLane value) => new(Math.Sqrt(value.lane));

    public static OneLane Exp(OneLane value) => new(Math.Exp(Math.Clamp(value.lane, -Lanes.LogRange, Lanes.LogRange)));

    public static OneLane Log(OneLane value) => new(Math.Log(Math.Max(Lanes.Tiny, value.lane)));

    public static double Sum(OneLane value) => value.lane;

    public void Store(Span<double> target, int index) => target[index] = lane;

    public void Store(Span<float> target, int index) => target[index] = (float)lane;
}
