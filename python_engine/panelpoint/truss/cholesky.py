"""A stiffness matrix factorized once, and the search for the movements that it does not resist.

A solve alone is no test of stability: with a diagonal missing, rounding often leaves a matrix that
factorizes and gives plausible forces. So the softest movement is found by inverse iteration.
"""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]

# Stiffnesses here are relative to that of the members at a node. A mechanism has about 1e-16, and a simple
# span of 600 square panels about 1e-10.
LEAST_STIFFNESS = 1e-13
_SHIFT = 1e-15  # lets a mechanism factorize; the solver's refinement takes it out again
_BLOCK = 64
_ITERATIONS = 4


class Factor:
    """`scale` is a typical stiffness of each freedom. The matrix is overwritten."""

    def __init__(self, matrix: Array, scale: Array) -> None:
        self._weights = 1 / np.sqrt(scale)[:, None]
        matrix *= self._weights
        matrix *= self._weights.T
        self._lower = _shifted_cholesky(matrix)
        blocks = [slice(first, first + _BLOCK) for first in range(0, len(matrix), _BLOCK)]
        self._pivots = [(block, np.linalg.inv(self._lower[block, block])) for block in blocks]
        self._matrix = matrix

    def solve(self, loads: Array) -> Array:
        """The displacements for each column of loads."""
        return self._weights * self._substitute(self._weights * loads)

    def free_movement(self) -> Array | None:
        """A blend of every movement that meets no stiffness, or None if the structure is stable."""
        if not len(self._matrix):
            return None
        # Any start that shares no symmetry with the structure will do.
        shape = np.sin(np.arange(1.0, len(self._matrix) + 1) ** 2)[:, None]
        for _ in range(_ITERATIONS):
            shape = self._substitute(shape)
            shape /= np.linalg.norm(shape)
        stiffness = (shape.T @ self._matrix @ shape).item()
        return None if stiffness > LEAST_STIFFNESS else (self._weights * shape)[:, 0]

    def _substitute(self, right: Array) -> Array:
        # numpy has no triangular solve, and its general one would factorize again.
        lower, result = self._lower, right.copy()
        for block, inverse in self._pivots:
            result[block] = inverse @ (result[block] - lower[block, : block.start] @ result[: block.start])
        for block, inverse in reversed(self._pivots):
            result[block] = inverse.T @ (result[block] - lower[block.stop :, block].T @ result[block.stop :])
        return result


def _shifted_cholesky(matrix: Array) -> Array:
    diagonal, shift = matrix.diagonal().copy(), _SHIFT
    while True:
        np.fill_diagonal(matrix, diagonal + shift)
        try:
            lower = np.asarray(np.linalg.cholesky(matrix), dtype=np.float64)
        except np.linalg.LinAlgError:
            shift *= 10
        else:
            np.fill_diagonal(matrix, diagonal)
            return lower
