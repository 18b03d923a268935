#!/usr/bin/python3
"""Peer: FEniCSx + CHOLMOD, regularised Newton with continuation, for laws whose slope is infinite at rest.

usage: fenicsx_continuation.py checkerboard|duct primal|primal-dual ANSWER

|∇u| becomes s = √(|∇u|² + ε²). After each step of over half its full length, ε shrinks, except on rigid triangles.
"primal-dual" makes ∇u / s an unknown of its own, as Chan, Golub and Mulet did for total variation.

ANSWER holds x, y and u of each vertex as doubles. A run ends as soon as it is within 1e-6 of that, relative and in the
maximum norm, so it pays for no stopping rule. Prints one JSON line, for the fastest of SHRINKS that gets there, or else
the nearest. "seconds" covers mesh, assembly and solve; it leaves out imports, compilation and the comparison.
"""
import json
import os
import sys
import time
from collections import namedtuple

import numpy as np
import ufl
from dolfinx import fem, mesh
from dolfinx.fem import petsc
from mpi4py import MPI
from petsc4py import PETSc
from scipy.optimize import brentq

TOLERANCE = 1e-6
RIGID = 1e-7
SHRINKS = [0.2, 0.3, 0.1, 0.03]
MOST_STEPS = 60
CENTRE = np.array([[1 / 3, 1 / 3]])
COMPILER = {"cffi_extra_compile_args": ["-O3", "-march=native"]}

# The flux is viscosity ∇u + weight s^(p − 2) ∇u. "slope" is the size of ∇u, where ε starts.
Case = namedtuple("Case", "corners cells diagonal viscosity weight exponent source is_fixed boundary slope")
CASES = {
    "checkerboard": Case(
        corners=[[0, 0], [1, 1]], cells=100, diagonal=mesh.DiagonalType.right, viscosity=0, weight=1,
        exponent=lambda x: np.where(np.sin(17 * x[0] + 0.3) * np.sin(17 * x[1] + 0.3) > 0, 4, 1.2), source=0,
        is_fixed=lambda x: np.isclose(x[0], 1), boundary=lambda x: 0.01 * x[1], slope=0.01),
    "duct": Case(
        corners=[[-1, -1], [1, 1]], cells=64, diagonal=mesh.DiagonalType.crossed, viscosity=1, weight=0.6,
        exponent=1, source=2,
        is_fixed=lambda x: np.isclose(abs(x).max(axis=0), 1), boundary=lambda x: 0, slope=0.3),
}


def by_position(points):
    return np.lexsort(np.round(points[:, :2], 9).T)


class Newton:
    """The discrete problem, and one damped step on it."""

    def __init__(self, case, dual, shrink):
        domain = mesh.create_rectangle(MPI.COMM_SELF, case.corners, [case.cells] * 2, diagonal=case.diagonal)
        space = fem.FunctionSpace(domain, ("CG", 1))
        self.u, self.step = fem.Function(space), fem.Function(space)
        self.direction = fem.Function(fem.VectorFunctionSpace(domain, ("DG", 0)))
        self.epsilon = fem.Function(fem.FunctionSpace(domain, ("DG", 0)))
        self.epsilon.x.array[:] = case.slope
        self.shrink = fem.Constant(domain, shrink)
        self.points = space.tabulate_dof_coordinates()
        self.fixed = np.flatnonzero(case.is_fixed(self.points.T)).astype(np.int32)
        self.zero = [fem.dirichletbc(0.0, self.fixed, space)]
        self.u.x.array[self.fixed] = case.boundary(self.points[self.fixed].T)
        p = case.exponent
        if callable(p):
            p = fem.Function(self.epsilon.function_space)
            p.interpolate(case.exponent)

        compiling = time.perf_counter()
        self.compile(case, p, dual)
        self.compiling = time.perf_counter() - compiling

        self.matrix, self.load = petsc.create_matrix(self.tangent), petsc.create_vector(self.residual)
        self.ksp = PETSc.KSP().create(MPI.COMM_SELF)
        self.ksp.setType("preonly")
        self.ksp.getPC().setType("cholesky")
        self.ksp.getPC().setFactorSolverType("cholmod")

    def compile(self, case, p, dual):
        space = self.u.function_space
        dx = ufl.dx(metadata={"quadrature_degree": 1})
        v = ufl.TestFunction(space)
        g, dv, dw = ufl.grad(self.u), ufl.grad(v), ufl.grad(ufl.TrialFunction(space))
        s = ufl.sqrt(ufl.dot(g, g) + self.epsilon**2)
        k = case.weight * s ** (p - 2)
        n = ufl.conditional(ufl.lt(p, 2), self.direction, g / s) if dual else g / s
        along = (ufl.dot(n, dv) * ufl.dot(g, dw) + ufl.dot(g, dv) * ufl.dot(n, dw)) / (2 * s)
        self.laplacian, self.harmonic, self.tangent, self.residual = fem.form([
            ufl.dot(dw, dv) * dx,
            ufl.dot(g, dv) * dx,
            ((case.viscosity + k) * ufl.dot(dw, dv) + (p - 2) * k * along) * dx,
            ((case.viscosity + k) * ufl.dot(g, dv) - case.source * v) * dx], jit_params=COMPILER)

        # Newton's step on s n = ∇u, brought back into the unit disc.
        change = -ufl.grad(self.step)
        turned = (g + change - self.direction * ufl.dot(g, change) / s) / s
        turned /= ufl.max_value(1, ufl.sqrt(ufl.dot(turned, turned)))
        self.turned = fem.Expression(turned, CENTRE, jit_params=COMPILER) if dual else None

        # Stiffening a triangle that is already rigid gains nothing, and loses its soft neighbours to rounding.
        rigid = ufl.And(ufl.lt(p, 2), ufl.lt(ufl.dot(g, g), (RIGID * case.slope) ** 2))
        shrunk = ufl.conditional(rigid, self.epsilon, self.shrink * self.epsilon)
        self.shrunk = fem.Expression(shrunk, CENTRE, jit_params=COMPILER)

    def gradient(self, form):
        self.load.set(0)
        petsc.assemble_vector(self.load, form)
        self.load.array[self.fixed] = 0
        return self.load.array

    def solve(self, tangent, residual):
        self.matrix.zeroEntries()
        petsc.assemble_matrix(self.matrix, tangent, bcs=self.zero)
        self.matrix.assemble()
        self.gradient(residual)
        self.ksp.setOperators(self.matrix)
        self.ksp.solve(self.load, self.step.vector)
        return self.step.x.array

    def advance(self):
        """Takes one step and returns its length, which is NaN once rounding has spoilt the tangent."""
        try:
            step = self.solve(self.tangent, self.residual)
        except PETSc.Error:
            return np.nan
        descent = self.load.array @ step
        if not 0 < descent < np.inf:
            return np.nan
        if self.turned is not None:
            self.direction.interpolate(self.turned)
        base = self.u.x.array.copy()
        slopes = {0: -1}

        def slope(length):
            if length not in slopes:
                self.u.x.array[:] = base - length * step
                value = -self.gradient(self.residual) @ step / descent
                slopes[length] = 0 if abs(value) < 0.2 else np.arcsinh(value)
            return slopes[length]

        length = 1 if slope(1) <= 0 else brentq(slope, 0, 1, rtol=0.05, disp=False)
        self.u.x.array[:] = base - length * step
        if length > 0.5:
            self.epsilon.interpolate(self.shrunk)
        return length


def run(case, dual, answer, shrink, allowed):
    """Returns the step that came nearest to the answer, within the seconds allowed."""
    start = time.perf_counter()
    newton = Newton(case, dual, shrink)
    u = newton.u.x.array
    if u.any():
        u -= newton.solve(newton.laplacian, newton.harmonic)
    seconds = time.perf_counter() - start - newton.compiling

    expected = np.empty_like(u)
    expected[by_position(newton.points)] = answer[by_position(answer), 2]
    nearest = {"error": np.inf}
    for steps in range(1, MOST_STEPS + 1):
        start = time.perf_counter()
        length = newton.advance()
        seconds += time.perf_counter() - start
        error = abs(u - expected).max() / abs(expected).max()
        if error < nearest["error"]:
            nearest = {"error": error, "steps": steps, "seconds": round(seconds, 4), "shrink": shrink}
        if error <= TOLERANCE or np.isnan(length) or seconds > allowed:
            break
    return nearest


def rank(result):
    return max(result["error"], TOLERANCE), result["seconds"]


def best_run(case, dual, answer):
    best = {"error": np.inf, "seconds": np.inf}
    for shrink in SHRINKS:
        allowed = best["seconds"] if best["error"] <= TOLERANCE else np.inf
        best = min(best, run(case, dual, answer, shrink, allowed), key=rank)
    return min(best, run(case, dual, answer, best["shrink"], best["seconds"]), key=rank)


if __name__ == "__main__":
    name, method, path = sys.argv[1:]
    # CHOLMOD prints its warnings to the standard output, which is for the JSON alone.
    with os.fdopen(os.dup(1), "w") as output:
        os.dup2(2, 1)
        dual = {"primal": False, "primal-dual": True}[method]
        print(json.dumps(best_run(CASES[name], dual, np.fromfile(path).reshape(-1, 3))), file=output)
