#!/usr/bin/python3
"""Peer: CHOLMOD, through PETSc, on the five-point matrix of a SIDE x SIDE grid with b = 1.

usage: cholmod_grid.py SIDE      Prints one JSON line.
"""
import json
import sys
import time

from petsc4py import PETSc
from scipy import sparse


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


line = sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(int(sys.argv[1]),) * 2)
grid = sparse.kronsum(line, line, format="csr")
matrix = PETSc.Mat().createAIJ(grid.shape, csr=(grid.indptr, grid.indices, grid.data))
factor = PETSc.PC().create()
factor.setType("cholesky")
factor.setFactorSolverType("cholmod")
factor.setOperators(matrix)
x, b = matrix.createVecs()
b.set(1)

# The first set-up analyses and factorises. After a change of the values, the second only factorises.
matrix.scale(2)
both = seconds(factor.setUp)
matrix.scale(0.5)
factorize = seconds(factor.setUp)
solve = min(seconds(lambda: factor.apply(b, x)) for _ in range(3))
print(json.dumps({"analyze": both - factorize, "factorize": factorize, "solve": solve, "max": x.max()[1]}))
