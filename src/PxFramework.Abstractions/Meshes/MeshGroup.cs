using System.Globalization;

namespace PxFramework;

/// <summary>A part of a mesh that a problem can refer to by name or by number. Groups may overlap.</summary>
public abstract class MeshGroup
{
    internal MeshGroup(string? name, int? number)
    {
        if (string.IsNullOrEmpty(name) && number is null)
        {
            throw new InvalidMeshException("a boundary or region has neither a name nor a number; give it one");
        }

        Name = string.IsNullOrEmpty(name) ? number!.Value.ToString(CultureInfo.InvariantCulture) : name;
        Number = number;
    }

    /// <summary>The name, or else the number as text.</summary>
    public string Name { get; }

    /// <summary>The number, such as a Gmsh physical tag.</summary>
    public int? Number { get; }
}
