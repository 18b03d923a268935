namespace PxFramework.Plugins.Writers.Vtu;

/// <summary>Arrays of vectors in the plane, with the third component that ParaView wants.</summary>
internal static class VtuVectors
{
    public static VtuArray Exact(string name, int count, Func<int, (double X, double Y)> vector) =>
        VtuArray.Of("Float64", name, count, i => Doubles.Of(vector(i)), components: 3);

    /// <summary>Has 32 bits if that keeps seven digits of every vector's length, and otherwise 64.</summary>
    public static VtuArray Compact(string name, int count, Func<int, (double X, double Y)> vector)
    {
        for (int i = 0; i < count; i++)
        {
            (double x, double y) = vector(i);
            double size = Math.Abs(x) + Math.Abs(y);
            if (size is not (0 or (> 1e-37 and < 1e38)))
            {
                return Exact(name, count, vector);
            }
        }

        return VtuArray.Of("Float32", name, count, i => Singles.Of(vector(i)), components: 3);
    }

    private readonly record struct Doubles(double X, double Y, double Z)
    {
        public static Doubles Of((double X, double Y) plane) => new(plane.X, plane.Y, 0);
    }

    private readonly record struct Singles(float X, float Y, float Z)
    {
        public static Singles Of((double X, double Y) plane) => new((float)plane.X, (float)plane.Y, 0);
    }
}
