SetFactory("OpenCASCADE");
Rectangle(1) = {-1, -1, 0, 2, 2};
Physical Surface("square") = {1};
