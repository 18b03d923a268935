namespace PxFramework.Discretization;

/// <summary>Moves a point of an edge onto the curve that the edge stands for.</summary>
internal delegate (double X, double Y) Projection(double x, double y);
