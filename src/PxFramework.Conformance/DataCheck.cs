using PxFramework.Threading;

namespace PxFramework.Conformance;

/// <summary>Samples a field along rays from a point inside it, and looks closely where a ray leaves the data.</summary>
internal sealed class DataCheck(IDataField field, DataCheck.Point centre)
{
    /// <summary>From 1e-6 to 1e7, so that the data may be in any unit of length.</summary>
    private static readonly double[] Distances = [0, .. Enumerable.Range(-24, 53).Select(i => Math.Pow(10, i / 4.0))];

    private static readonly Point[] Axes = [new(1, 0), new(0, 1), new(-1, 0), new(0, -1)];

    /// <summary>They follow no line of a grid, along which a field may jump.</summary>
    private static readonly Point[] Slants = [.. Enumerable.Range(1, 12).Select(i => new Point(Math.Cos(i), Math.Sin(i)))];

    public static void Run(Func<IDataSource> create, double x, double y)
    {
        var centre = new Point(x, y);
        Point[] points = [.. from ray in Axes.Concat(Slants) from far in Distances select centre.Moved(ray, far)];
        double[] values = Use(create, centre, check => check.Survey(points));
        double[] again = Use(create, centre, check => [.. Enumerable.Reverse(points).Select(check.Value).Reverse()]);
        foreach ((Point point, double first, double second) in points.Zip(values, again))
        {
            ContractException.Unless(
                Math.Abs(first - second) <= 1e-9 * values.Max(Math.Abs),
                $"{point} gives {first}, and {second} when asked in another order. Do not depend on chance or earlier calls.");
        }
    }

    private static double[] Use(Func<IDataSource> create, Point centre, Func<DataCheck, double[]> use)
    {
        using var run = new RunResources(2);
        IDataSource source = create();
        using var owner = source as IDisposable;
        IDataField? field = source.Load(run);
        ContractException.Unless(field is not null, $"Load returns null.");
        return use(new DataCheck(field!, centre));
    }

    private double[] Survey(Point[] points)
    {
        ContractException.Unless(
            !string.IsNullOrWhiteSpace(field.Description),
            $"Description is empty; messages need it to give the data's source and extent.");
        ContractException.Unless(Covers(centre), $"At gives NaN at {centre}, which was given as a point inside the data.");
        double[] values = [.. points.Select(Value)];
        double slack = 1e-3 * (values.Max() - values.Min()) + 1e-9 * values.Max(Math.Abs);
        Array.ForEach(Slants, ray => CheckContinuation(ray, slack));
        Array.ForEach(Axes, CheckRounding);
        return values;
    }

    private void CheckContinuation(Point ray, double slack)
    {
        if (Edge(ray) is var (inside, outside))
        {
            Point beyond = centre.Moved(ray, outside);
            double expected = Value(centre.Moved(ray, inside));
            ContractException.Unless(
                Math.Abs(Value(beyond) - expected) <= slack,
                $"Nearest gives {Value(beyond)} at {beyond}, just outside the data; the value just inside is {expected}.");
        }
    }

    /// <summary>A margin for rounding moves an edge off the round number at which the data end.</summary>
    private void CheckRounding(Point axis)
    {
        if (Edge(axis) is (_, > 1e-6 and var distance))
        {
            Point edge = centre.Moved(axis, distance);
            double place = axis.X == 0 ? edge.Y : edge.X;
            double unit = Math.Pow(10, Math.Floor(Math.Log10(distance)) - 2);
            ContractException.Unless(
                Math.Abs(Math.IEEERemainder(place, unit)) > 1e-15 * Math.Max(distance, Math.Abs(place)),
                $"At gives NaN at {edge}, which is outside only by rounding. Allow a margin, such as 1e-9 of the size.");
        }
    }

    /// <summary>The distances on both sides of a place where a ray leaves the data, or null if it never does.</summary>
    private (double Inside, double Outside)? Edge(Point ray)
    {
        int first = Array.FindIndex(Distances, distance => !Covers(centre.Moved(ray, distance)));
        if (first < 1)
        {
            return null;
        }

        (double inside, double outside) = (Distances[first - 1], Distances[first]);
        for (int step = 0; step < 60; step++)
        {
            double middle = (inside + outside) / 2;
            (inside, outside) = Covers(centre.Moved(ray, middle)) ? (middle, outside) : (inside, middle);
        }

        return (inside, outside);
    }

    private bool Covers(Point point) => !double.IsNaN(At(point));

    private double At(Point point)
    {
        double value = 0;
        ContractException.UnlessItReturns(
            () => value = field.At(point.X, point.Y), $"At must give NaN outside the data, but at {point} it");
        ContractException.Unless(!double.IsInfinity(value), $"At gives {value} at {point}; it must be finite, or NaN.");
        return value;
    }

    private double Value(Point point)
    {
        double value = At(point);
        if (double.IsNaN(value))
        {
            ContractException.UnlessItReturns(() => value = field.Nearest(point.X, point.Y), $"Nearest, at {point},");
            ContractException.Unless(double.IsFinite(value), $"Nearest gives {value} at {point}; it must be finite.");
        }

        return value;
    }

    internal readonly record struct Point(double X, double Y)
    {
        public Point Moved(Point direction, double distance) => new(X + distance * direction.X, Y + distance * direction.Y);

        public override string ToString() => FormattableString.Invariant($"({X}, {Y})");
    }
}
