namespace PxFramework.Plugins.Meshers.Files;

/// <summary>A point or a direction in space, for checks that come before the mesh's plane is known.</summary>
internal readonly record struct SpacePoint(double X, double Y, double Z)
{
    /// <summary>(b − a) × (c − a).</summary>
    public static SpacePoint Normal(SpacePoint a, SpacePoint b, SpacePoint c)
    {
        var u = new SpacePoint(b.X - a.X, b.Y - a.Y, b.Z - a.Z);
        var v = new SpacePoint(c.X - a.X, c.Y - a.Y, c.Z - a.Z);
        return new(u.Y * v.Z - u.Z * v.Y, u.Z * v.X - u.X * v.Z, u.X * v.Y - u.Y * v.X);
    }

    public double Dot(SpacePoint other) => X * other.X + Y * other.Y + Z * other.Z;
}
