using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Gmsh;

/// <summary>
/// The commands that Gmsh reads after the user's file. Unlike flags, they win over the file's settings, and do not change
/// what the file saves for itself. They report values as warnings, which keep their order among Gmsh's own messages.
/// </summary>
internal static class GmshScript
{
    public const string MeshFile = "mesh.msh";
    public const string CurveFile = "curves.msh";

    public const string NoteMark = "px-note";
    public const string Scaling = "scaling";
    public const string Saved = "saved";
    public const string Halvings = "halvings";

    /// <summary>Curves are halved until they have this many nodes together, as a spline is not smooth at its knots.</summary>
    private const int LeastCurveNodes = 1000;

    /// <summary>Without "Mesh 1", curves keep the nodes that they have.</summary>
    private const string MeshAnew = "Mesh 1;\nMesh 2;";
    private const string MeshUnlessMeshed = "If (Mesh.NbTriangles + Mesh.NbQuadrangles == 0)\nMesh 2;\nEndIf";

    public static string NoteOf(string number) => $"number:{number}";

    public static string For(GmshOptions options, GeoText text) => string.Join('\n', [
        "General.Terminal = 1;",
        "General.Verbosity = 2;",
        Note(Scaling, "Mesh.ScalingFactor"),
        .. options.Numbers.Keys.Select(name => $"If (Exists({name}))\n{Note(NoteOf(name), name)}\nEndIf"),
        Background(options.Arguments),
        "Mesh.ElementOrder = 1;",
        options.Size is { } size ? Limit(size) : "",
        options.Size is not null || text.OutgrowsItsMesh ? MeshAnew : MeshUnlessMeshed,
        SaveMesh(),
        SaveCurves(),
        ""]);

    private static string Note(string name, string expression) => $"Warning(\"{NoteMark} {name} %.17g\", {expression});";

    /// <summary>Gmsh itself acts on -bgm only after the last file, which is too late.</summary>
    private static string Background(string[] arguments) =>
        arguments.SkipWhile(word => word != "-bgm").ToArray() is [_, var file, ..]
        ? $"Merge \"{Path.GetFullPath(file)}\";\nBackground Mesh View[PostProcessing.NbViews - 1];"
        : "";

    /// <summary>Gmsh's size is factor × clamp(size, min, max).</summary>
    private static string Limit(double size) => Invariant($"""
        Mesh.CharacteristicLengthMax = {size} / Mesh.CharacteristicLengthFactor;
        If (Mesh.CharacteristicLengthMin > Mesh.CharacteristicLengthMax)
        Mesh.CharacteristicLengthMin = Mesh.CharacteristicLengthMax;
        EndIf
        """);

    /// <summary>
    /// Mesh.SaveAll is left alone: it says which surfaces are the domain, and version 4.1 keeps the groups with it.
    /// </summary>
    private static string SaveMesh() => $"""
        Mesh.Format = 1;
        Mesh.MshFileVersion = 4.1;
        Mesh.Binary = 1;
        Mesh.ScalingFactor = 1;
        Mesh.SaveParametric = 0;
        Mesh.PartitionSplitMeshFiles = 0;
        Save "{MeshFile}";
        {Note(Saved, "1")}
        """;

    /// <summary>With the surfaces gone, each edge on a curve is halved k times, into pieces of high order.</summary>
    private static string SaveCurves() => Invariant($$"""
        Delete Physicals;
        Delete { Volume{:}; }
        Delete { Surface{:}; }
        Mesh.SecondOrderLinear = 0;
        Mesh.HighOrderOptimize = 0;
        pxHalvings = 0;
        For pxStep In {1:8}
        If (pxStep <= 2 || Mesh.NbNodes < {{LeastCurveNodes}})
        RefineMesh;
        pxHalvings += 1;
        EndIf
        EndFor
        SetOrder {{Arc.Order}};
        Mesh.SaveAll = 1;
        Mesh.MshFileVersion = 2.2;
        Save "{{CurveFile}}";
        {{Note(Halvings, "pxHalvings")}}
        """);
}
