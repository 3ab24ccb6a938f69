"""A belt on two pulleys: any three of the diameters, center distance and length give the fourth.

Source of the formulas: GOST 1284.3-96, clauses 3.3.5 and 3.3.7, and plain geometry.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import asin, cos, isfinite, pi

from beltbot.core.path import BeltPath, Pulley, trace

# Values that are equal as typed may differ in their last bits once converted to metres.
ROUNDING = 1e-12


class GeometryError(ValueError):
    """No belt drive has these dimensions."""


class LimitError(GeometryError):
    """A value is past what the others allow; `limit` is where it would begin to work."""

    def __init__(self, message: str, limit: float) -> None:
        super().__init__(f"{message}: the limit is {limit:g}")
        self.limit = limit


class CentersTooClose(LimitError):
    pass


class BeltTooShort(LimitError):
    pass


class BeltTooLong(LimitError):
    pass


@dataclass(frozen=True, slots=True)
class Drive:
    """A solved two-pulley drive. Lengths are in the unit given, and angles in radians."""

    large_diameter: float
    small_diameter: float
    center_distance: float
    crossed: bool = False

    @property
    def alpha(self) -> float:
        """Angle between a span and the line of centers: asin((D − d) / 2C); D + d if crossed."""
        sign = 1 if self.crossed else -1
        offset = (self.large_diameter + sign * self.small_diameter) / 2
        return asin(min(1.0, offset / self.center_distance))

    @property
    def large_wrap(self) -> float:
        return pi + 2 * self.alpha

    @property
    def small_wrap(self) -> float:
        return self.large_wrap if self.crossed else pi - 2 * self.alpha

    @property
    def straight_length(self) -> float:
        """Both spans together: 2C·cos α."""
        return 2 * self.center_distance * cos(self.alpha)

    @property
    def large_arc(self) -> float:
        return self.large_wrap * self.large_diameter / 2

    @property
    def small_arc(self) -> float:
        return self.small_wrap * self.small_diameter / 2

    @property
    def length(self) -> float:
        return self.straight_length + self.large_arc + self.small_arc

    @property
    def approximate_length(self) -> float:
        """The workshop formula π/2·(D + d) + 2C + (D − d)²/4C; (D + d)² if crossed."""
        large, small, center = self.large_diameter, self.small_diameter, self.center_distance
        offset = large + small if self.crossed else large - small
        return pi / 2 * (large + small) + 2 * center + offset**2 / (4 * center)

    @property
    def overlaps(self) -> bool:
        """Whether the pulleys would collide, although the formula holds."""
        touching = (self.large_diameter + self.small_diameter) / 2
        return self.center_distance < touching * (1 - ROUNDING)


def belt_path(drive: Drive) -> BeltPath:
    """The drive as a general path: the large pulley at the origin, the small one to its right."""
    small = Pulley(drive.center_distance, 0, drive.small_diameter, back=drive.crossed)
    return trace([Pulley(0, 0, drive.large_diameter), small])


def solve_length(first: float, second: float, center: float, *, crossed: bool = False) -> Drive:
    """The drive with these diameters and center distance: L = 2C·cos α + R₁(π + 2α) + R₂(π − 2α).

    >>> round(solve_length(12, 8, 60).length, 4)
    151.4826
    """
    _require_positive(first, second, center)
    least = (first + second) / 2 if crossed else abs(first - second) / 2
    if center <= least * (1 + ROUNDING):
        raise CentersTooClose("the centers are too close", (first + second) / 2)
    return _drive(first, second, center, crossed)


def solve_center(first: float, second: float, length: float, *, crossed: bool = False) -> Drive:
    """The drive that a belt of this length makes. Its pulleys never overlap.

    >>> round(solve_center(12, 8, 150).center_distance, 4)
    59.2583
    """
    _require_positive(first, second, length)
    touching = (first + second) / 2
    shortest = _drive(first, second, touching, crossed).length
    if length < shortest * (1 - ROUNDING):
        raise BeltTooShort("the belt is too short", shortest)
    center = _invert(
        lambda center: _drive(first, second, center, crossed).length, length, touching, length / 2
    )
    return _drive(first, second, center, crossed)


def solve_diameter(known: float, center: float, length: float, *, crossed: bool = False) -> Drive:
    """The drive whose other pulley, larger or smaller, takes up this belt. They never overlap.

    >>> round(solve_diameter(8, 60, 151.4826).large_diameter, 3)
    12.0
    """
    _require_positive(known, center, length)
    if center <= known / 2:
        raise CentersTooClose("the centers are too close", known / 2)

    def length_with(other: float) -> float:
        return _drive(known, other, center, crossed).length

    touching = 2 * center - known
    if length <= length_with(0):
        raise BeltTooShort("the belt is too short", length_with(0))
    if length > length_with(touching) * (1 + ROUNDING):
        raise BeltTooLong("the belt is too long", length_with(touching))
    return _drive(known, _invert(length_with, length, 0, touching), center, crossed)


def _drive(first: float, second: float, center: float, crossed: bool) -> Drive:
    return Drive(max(first, second), min(first, second), center, crossed)


def _require_positive(*values: float) -> None:
    if not all(isfinite(value) and value > 0 for value in values):
        raise GeometryError("every dimension must be finite and above zero")


def _invert(rising: Callable[[float], float], target: float, low: float, high: float) -> float:
    """Where a rising function meets the target, by bisection down to neighbouring floats."""
    while low < (middle := (low + high) / 2) < high:
        if rising(middle) < target:
            low = middle
        else:
            high = middle
    return high
