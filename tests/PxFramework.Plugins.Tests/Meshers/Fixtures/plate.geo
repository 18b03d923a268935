// The source of the meshes beside it; make-fixtures makes them. A 2 × 1 plate at z = 3, in two halves of opposite orientation.
Mesh.MeshSizeMax = 0.6;
Point(1) = {0, 0, 3}; Point(2) = {1, 0, 3}; Point(3) = {2, 0, 3}; Point(4) = {2, 1, 3}; Point(5) = {1, 1, 3}; Point(6) = {0, 1, 3};
Point(7) = {5, 5, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 5}; Line(5) = {5, 6}; Line(6) = {6, 1}; Line(7) = {2, 5};
Curve Loop(1) = {1, 7, 5, 6}; Curve Loop(2) = {7, -4, -3, -2};
Plane Surface(1) = {1}; Plane Surface(2) = {2};
Physical Point("stray", 1) = {7};
Physical Curve("left end", 1) = {6};
Physical Curve("ends", 2) = {3, 6};
Physical Curve("seam", 3) = {7};
Physical Surface("left half", 1) = {1};
Physical Surface("all", 2) = {1, 2};
