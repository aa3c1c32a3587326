"""How a rectangular slab is held along its four edges."""

from dataclasses import dataclass

import numpy as np

from xlbond.arrays import Mask
from xlbond.errors import ValidityError

EDGE_NAMES = ("x = 0", "x = span_x", "y = 0", "y = span_y")
EDGES_ALLOWED = f"four letters from S, C and F, for the edges {', '.join(EDGE_NAMES)}"


@dataclass(frozen=True)
class Edges:
    """One letter for each edge, in the order of `EDGE_NAMES`.

    C is clamped and F is free. S is the hard simple support: the slab may turn about the edge, but
    the edge itself neither deflects nor twists.
    """

    letters: str

    def require_stable(self) -> None:
        """Refuses edges that would let a slab with no other supports fall or rotate."""
        if "C" in self.letters or self.letters.count("S") >= 2:
            return
        motion = "fall"
        if "S" in self.letters:
            motion = f"rotate about the edge {EDGE_NAMES[self.letters.index('S')]}"
        raise ValidityError(
            "edges",
            f'is "{self.letters}", which leaves the slab unsupported and free to {motion}; '
            "clamp one edge (C) or simply support at least two (S)",
        )

    def ends(self, axis: int) -> str:
        """The letters at the start and the end of the span along x (0) or y (1)."""
        return self.letters[2 * axis : 2 * axis + 2]

    def held(self) -> Mask:
        """held[axis, end, motion], for motion across the slab's plane, along x and along y.

        A plate's w, βx, βy and a solid's w, u, v obey the same rule, which makes their supports
        alike: a hard simple support frees only the motion normal to its own edge.
        """
        held = np.zeros((2, 2, 3), dtype=bool)
        for axis, end in np.ndindex(2, 2):
            letter = self.ends(axis)[end]
            held[axis, end] = letter != "F"
            held[axis, end, 1 + axis] = letter == "C"
        return held

    def held_on_plan(self, lines_x: int, lines_y: int) -> Mask:
        """The same for every node of a grid: held[x, y, motion]."""
        plan = np.zeros((lines_x, lines_y, 3), dtype=bool)
        held = self.held()
        plan[[0, -1], :] |= held[0][:, None]
        plan[:, [0, -1]] |= held[1][None, :]
        return plan
