#!/usr/bin/python3
"""Peer: FEniCSx + PETSc, plain Newton and algebraic multigrid on the L-shape with p = 3 and f = -10.

usage: fenicsx_lshape.py CELLS     (across the whole width; PETSC_OPTIONS overrides the linear solver's settings)

Prints one JSON line. "seconds" covers mesh, assembly and solve; it leaves out imports and form compilation.
The problem is from Béreš and Valdman, arXiv 2407.04706.
"""
import json
import sys
import time

import numpy as np
import ufl
from dolfinx import fem, mesh
from dolfinx.fem import petsc
from mpi4py import MPI
from petsc4py import PETSc

SOURCE = -10
COMPILER = {"cffi_extra_compile_args": ["-O3", "-march=native"]}
MULTIGRID = {
    "ksp_type": "cg",
    "ksp_rtol": 0.03,
    "pc_type": "hypre",
    "pc_hypre_boomeramg_coarsen_type": "HMIS",
    "pc_hypre_boomeramg_interp_type": "ext+i",
    "pc_hypre_boomeramg_agg_nl": 1,
    "pc_hypre_boomeramg_P_max": 4,
    "pc_hypre_boomeramg_relax_type_down": "SOR/Jacobi",
    "pc_hypre_boomeramg_relax_type_up": "backward-SOR/Jacobi",
}


def make_mesh(cells):
    """[0, 2]² without its upper right quarter, with "/" diagonals."""
    row, column = np.divmod(np.arange(cells * cells), cells)
    corner = (row * (cells + 1) + column)[np.minimum(row, column) < cells // 2]
    triangles = corner[:, None] + [0, 1, cells + 2, 0, cells + 2, cells + 1]
    used = np.zeros((cells + 1) ** 2, bool)
    used[triangles] = True
    y, x = np.divmod(np.flatnonzero(used), cells + 1)
    numbered = (np.cumsum(used) - 1)[triangles].reshape(-1, 3)
    shape = ufl.Mesh(ufl.VectorElement("Lagrange", ufl.triangle, 1))
    return mesh.create_mesh(MPI.COMM_SELF, numbered, np.column_stack([x, y]) * 2 / cells, shape)


def linear_solver():
    options = PETSc.Options()
    for name, value in MULTIGRID.items():
        if name not in options:
            options[name] = value
    ksp = PETSc.KSP().create(MPI.COMM_SELF)
    ksp.setFromOptions()
    return ksp


def solve(cells):
    start = time.perf_counter()
    domain = make_mesh(cells)
    space = fem.FunctionSpace(domain, ("CG", 1))
    u = fem.Function(space)
    domain.topology.create_connectivity(1, 2)
    fixed = fem.locate_dofs_topological(space, 1, mesh.exterior_facet_indices(domain.topology))
    zero = [fem.dirichletbc(0.0, fixed, space)]

    compiling = time.perf_counter()
    dx = ufl.dx(metadata={"quadrature_degree": 1})
    v, w = ufl.TestFunction(space), ufl.TrialFunction(space)
    g, dv, dw = ufl.grad(u), ufl.grad(v), ufl.grad(w)
    size = ufl.sqrt(ufl.dot(g, g) + 1e-100)  # Only keeps 0 / 0 out of the triangles whose corners are all fixed.
    laplacian, tangent, residual, stored, work = fem.form([
        ufl.dot(dw, dv) * dx,
        (size * ufl.dot(dw, dv) + ufl.dot(g, dw) * ufl.dot(g, dv) / size) * dx,
        (size * ufl.dot(g, dv) - SOURCE * v) * dx,
        size * size * size * dx,
        SOURCE * u * dx], jit_params=COMPILER)
    start += time.perf_counter() - compiling

    matrix, ksp = petsc.create_matrix(tangent), linear_solver()
    load, step = petsc.create_vector(residual), petsc.create_vector(residual)

    def advance(form):
        matrix.zeroEntries()
        petsc.assemble_matrix(matrix, form, bcs=zero)
        matrix.assemble()
        load.set(0)
        petsc.assemble_vector(load, residual)
        load.array[fixed] = 0
        ksp.setOperators(matrix)
        ksp.solve(load, step)
        u.x.array[:] -= step.array
        return abs(step.array).max() / abs(u.x.array).max()

    # Start from the multiple of the p = 2 solution that has the least energy.
    advance(laplacian)
    u.x.array[:] *= (fem.assemble_scalar(work) / fem.assemble_scalar(stored)) ** 0.5

    # A step gains at least a digit, so one below 1e-5 leaves an error below 1e-6.
    steps, change = 0, 1.0
    while change > 1e-5 and steps < 50:
        change = advance(tangent)
        steps += 1
    seconds = time.perf_counter() - start
    energy = fem.assemble_scalar(stored) / 3 - fem.assemble_scalar(work)
    return {"converged": bool(change <= 1e-5), "steps": steps, "seconds": round(seconds, 4),
            "energy": energy, "min": u.x.array.min()}


if __name__ == "__main__":
    print(json.dumps(solve(int(sys.argv[1]))))
