"""Lines that follow a band of corrosion which runs nearly, but not quite, along a member."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely

from panelpoint.gusset.layout.lines import SAME, Lines
from panelpoint.gusset.layout.model import MOST_SLOPE, Patch, Point
from panelpoint.gusset.layout.plate import STEP, Steel, corners

# PanelPoint's assumptions. In a broad patch, as in sound plate, a plane stays along the member.
SLENDER = 3  # a patch this many times as long as it is wide is a band
WITHIN = 0.5  # of a plane's length, at the least, lies in the patch that it follows


class Band(NamedTuple):
    """The rectangle around a slender patch: a corner, and the two sides from it."""

    corner: np.ndarray
    along: np.ndarray
    across: np.ndarray


def as_band(patch: Patch) -> Band | None:
    a, b, _, d = np.array(corners(shapely.Polygon(patch.outline).oriented_envelope)[:4])
    across, along = sorted((b - a, d - a), key=lambda side: math.hypot(*side))
    return Band(a, along, across) if math.hypot(*along) > SLENDER * math.hypot(*across) - SAME else None


class Following(NamedTuple):
    """Each line starts on one end of its patch, and runs in it for its `length`."""

    lines: Lines
    lengths: np.ndarray

    def hold(self, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
        """Whether the stretch between two places on each line lies in its patch for the most part."""
        held: np.ndarray = np.minimum(ends, self.lengths) - np.maximum(starts, 0) >= WITHIN * (ends - starts)
        return held


def following(steel: Steel, way: Point) -> Following:
    """They point about that `way`."""
    ends = np.reshape([pair for patch in steel.layout.patches for pair in _end_to_end(patch)], (-1, 2, 2))
    lengths = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
    cosines = (ends[:, 1] - ends[:, 0]) @ way / lengths
    kept = (np.abs(cosines) > math.cos(math.radians(MOST_SLOPE)) + SAME) & (np.abs(cosines) < 1 - SAME)
    ends, lengths = np.where(cosines[:, None, None] < 0, ends[:, ::-1], ends)[kept], lengths[kept]
    return Following(steel.lines(ends[:, 0], (ends[:, 1] - ends[:, 0]) / lengths[:, None]), lengths)


def _end_to_end(patch: Patch) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """From one side of a band to the other. An even number of lines leaves out the middle, and so any tie."""
    if band := as_band(patch):
        corner, along, across = band
        for part in np.linspace(1e-5, 1 - 1e-5, 2 * math.ceil(math.hypot(*across) / STEP + 1 - SAME)):
            yield corner + part * across, corner + part * across + along
