namespace PxFramework.Plugins.Laws;

internal static class CurveFile
{
    public static Polyline Read(string path, string[]? columns, string key) => throw new NotImplementedException();
}
