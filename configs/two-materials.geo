// A plate with a bolt hole and a round insert. two-materials.msh is from: gmsh -2 two-materials.geo
Mesh.MeshSizeMax = 0.07;
Point(1) = {0, 0, 0}; Point(2) = {2, 0, 0}; Point(3) = {2, 1, 0}; Point(4) = {0, 1, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Point(5) = {0.6, 0.5, 0}; Point(6) = {0.9, 0.5, 0}; Point(7) = {0.3, 0.5, 0};
Circle(5) = {6, 5, 7}; Circle(6) = {7, 5, 6};
Point(8) = {1.5, 0.5, 0}; Point(9) = {1.7, 0.5, 0}; Point(10) = {1.3, 0.5, 0};
Circle(7) = {9, 8, 10}; Circle(8) = {10, 8, 9};
Curve Loop(1) = {1:4}; Curve Loop(2) = {5, 6}; Curve Loop(3) = {7, 8};
Plane Surface(1) = {1, 2, 3}; Plane Surface(2) = {2};
Physical Curve("hot") = {4};
Physical Curve("cooled") = {2};
Physical Curve("insulated") = {1, 3, 7, 8};
Physical Surface("plate") = {1};
Physical Surface("insert") = {2};
