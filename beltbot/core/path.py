"""A closed belt around an ordered list of circles, as straight spans and arcs."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import asin, atan2, cos, fsum, hypot, pi, sin, sqrt, tau

Point = tuple[float, float]

# A belt that only grazes a pulley must not be taken, through rounding, to go right round it.
_GRAZING = 1e-9


@dataclass(frozen=True, slots=True)
class Pulley:
    """A circle that the belt runs on, with its inside or, if `back`, with its back."""

    x: float
    y: float
    diameter: float
    back: bool = False


@dataclass(frozen=True, slots=True)
class Span:
    """A straight run of belt. `heading` is its direction, anticlockwise from the x axis."""

    start: Point
    end: Point
    length: float
    heading: float


@dataclass(frozen=True, slots=True)
class Arc:
    """The belt on one pulley: from the angle `start`, through `sweep` (positive anticlockwise)."""

    pulley: Pulley
    start: float
    sweep: float

    @property
    def wrap(self) -> float:
        return abs(self.sweep)

    @property
    def length(self) -> float:
        return self.wrap * self.pulley.diameter / 2


@dataclass(frozen=True, slots=True)
class BeltPath:
    """`arcs[i]` lies on pulley i, and `spans[i]` runs from it to the next pulley."""

    arcs: tuple[Arc, ...]
    spans: tuple[Span, ...]
    clockwise: bool

    @property
    def pulleys(self) -> tuple[Pulley, ...]:
        return tuple(arc.pulley for arc in self.arcs)

    @property
    def straight_length(self) -> float:
        return fsum(span.length for span in self.spans)

    @property
    def length(self) -> float:
        return self.straight_length + fsum(arc.length for arc in self.arcs)


def leftward_radius(pulley: Pulley, clockwise: bool) -> float:
    """How far the pulley's center lies to the left of the running belt."""
    return pulley.diameter / 2 * (1 if pulley.back == clockwise else -1)


def tangent(first: Pulley, second: Pulley, clockwise: bool = False) -> Span:
    """The span from one pulley to the next. With signed radii it is √(C² − (r₂ − r₁)²) long.

    >>> tangent(Pulley(0, 0, 8), Pulley(5, 0, 2)).length
    4.0
    """
    r1, r2 = leftward_radius(first, clockwise), leftward_radius(second, clockwise)
    dx, dy = second.x - first.x, second.y - first.y
    distance = hypot(dx, dy)
    # Pulleys that just touch may seem, through rounding, to overlap.
    offset = max(-distance, min(distance, r2 - r1))
    heading = atan2(dy, dx) - asin(offset / distance)
    right_x, right_y = sin(heading), -cos(heading)
    return Span(
        start=(first.x + r1 * right_x, first.y + r1 * right_y),
        end=(second.x + r2 * right_x, second.y + r2 * right_y),
        length=sqrt((distance - offset) * (distance + offset)),
        heading=heading,
    )


def trace(pulleys: Sequence[Pulley], clockwise: bool = False) -> BeltPath:
    """The belt that meets the pulleys in this order. Whether it can be fitted is not checked.

    >>> round(trace([Pulley(0, 0, 12), Pulley(60, 0, 8)]).length, 4)
    151.4826
    """
    following = [*pulleys[1:], pulleys[0]]
    spans = tuple(tangent(a, b, clockwise) for a, b in zip(pulleys, following, strict=True))
    arcs = []
    for index, pulley in enumerate(pulleys):
        arriving, leaving = spans[index - 1].heading, spans[index].heading
        turn = 1 if leftward_radius(pulley, clockwise) > 0 else -1
        wrap = (turn * (leaving - arriving)) % tau
        if wrap > tau - _GRAZING and len(pulleys) > 2:
            wrap = 0.0
        arcs.append(Arc(pulley, start=arriving - turn * pi / 2, sweep=turn * wrap))
    return BeltPath(tuple(arcs), spans, clockwise)
