// A C-shaped core with a coil on its left limb, in metres. electromagnet.msh is from: gmsh -2 electromagnet.geo
// The limbs are 20 mm wide, and the gap is 2 mm. Each side of the coil is 10 mm by 40 mm.
Mesh.MeshSizeMax = 0.03;
far = 0.03; near = 0.004; gap = 0.001;

Point(1) = {-0.12, -0.12, 0, far}; Point(2) = {0.12, -0.12, 0, far};
Point(3) = {0.12, 0.12, 0, far}; Point(4) = {-0.12, 0.12, 0, far};

Point(5) = {-0.05, -0.05, 0, near}; Point(6) = {0.05, -0.05, 0, near};
Point(7) = {0.05, -0.001, 0, gap}; Point(8) = {0.03, -0.001, 0, gap};
Point(9) = {0.03, -0.03, 0, near / 2}; Point(10) = {-0.03, -0.03, 0, near / 2};
Point(11) = {-0.03, 0.03, 0, near / 2}; Point(12) = {0.03, 0.03, 0, near / 2};
Point(13) = {0.03, 0.001, 0, gap}; Point(14) = {0.05, 0.001, 0, gap};
Point(15) = {0.05, 0.05, 0, near}; Point(16) = {-0.05, 0.05, 0, near};

Point(17) = {-0.027, -0.02, 0, near}; Point(18) = {-0.017, -0.02, 0, near};
Point(19) = {-0.017, 0.02, 0, near}; Point(20) = {-0.027, 0.02, 0, near};

Point(21) = {-0.063, -0.02, 0, near}; Point(22) = {-0.053, -0.02, 0, near};
Point(23) = {-0.053, 0.02, 0, near}; Point(24) = {-0.063, 0.02, 0, near};

first[] = {1, 5, 17, 21, 25};
For loop In {1:4}
  from = first[loop - 1];
  to = first[loop] - 1;
  For i In {from:to}
    Line(i) = {i, i < to ? i + 1 : from};
  EndFor
  Curve Loop(loop) = {from:to};
EndFor

Plane Surface(1) = {1:4}; Plane Surface(2) = {2}; Plane Surface(3) = {3}; Plane Surface(4) = {4};
Physical Curve("far") = {1:4};
Physical Surface("air") = {1};
Physical Surface("core") = {2};
Physical Surface("coil-out") = {3};
Physical Surface("coil-in") = {4};
