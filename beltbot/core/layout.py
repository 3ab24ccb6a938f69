"""Whether a belt can really be threaded round a list of pulleys, and which way round."""

from collections.abc import Sequence
from enum import Enum, auto
from itertools import combinations
from math import atan2, cos, fsum, hypot, pi, remainder, sin, sqrt, tau

from beltbot.core.drive import GeometryError
from beltbot.core.path import BeltPath, Point, Pulley, Span, leftward_radius, tangent, trace

# Things that only touch do not collide, whatever rounding makes of them.
_TOUCHING = 1 - 1e-9


class Problem(Enum):
    OVERLAP = auto()
    LOOSE = auto()
    THROUGH = auto()
    CROSSING = auto()


class LayoutError(GeometryError):
    """`pulleys` are indexes: for THROUGH a span's two ends, then the pulley in its way; for
    CROSSING the ends of two spans, or none if the belt coils without two spans meeting."""

    def __init__(self, problem: Problem, pulleys: Sequence[int]) -> None:
        super().__init__(f"{problem.name.lower()} at pulleys {list(pulleys)}")
        self.problem = problem
        self.pulleys = tuple(pulleys)


def thread(pulleys: Sequence[Pulley]) -> list[BeltPath]:
    """The one or two belts that meet the pulleys in this order, the shorter first.

    >>> [round(p.length, 3) for p in thread([Pulley(0, 0, 2), Pulley(4, 0, 2), Pulley(0, 3, 2)])]
    [18.283]
    """
    for (i, a), (j, b) in combinations(enumerate(pulleys), 2):
        if hypot(a.x - b.x, a.y - b.y) < (a.diameter + b.diameter) / 2 * _TOUCHING:
            raise LayoutError(Problem.OVERLAP, (i, j))
    likely = _listed_clockwise(pulleys)
    paths = [trace(pulleys, likely), trace(pulleys, not likely)]
    faults = [_fault(path) for path in paths]
    if fitting := [path for path, fault in zip(paths, faults, strict=True) if fault is None]:
        return sorted(fitting, key=lambda path: path.length)
    for path in paths:
        if loose := _loose(path):
            raise LayoutError(Problem.LOOSE, loose)
    raise next(fault for fault in faults if fault)


def triangle(first: float, second: float, third: float) -> tuple[Point, Point, Point]:
    """Corners that lie these distances apart: first to second, second to third, third to first.

    >>> triangle(4, 5, 3)
    ((0.0, 0.0), (4, 0.0), (0.0, 3.0))
    """
    sides = (first, second, third)
    if 2 * max(sides) * _TOUCHING > sum(sides):
        raise GeometryError("one side is longer than the other two together")
    x = (first**2 + third**2 - second**2) / (2 * first)
    return (0.0, 0.0), (first, 0.0), (x, sqrt(max(0.0, third**2 - x**2)))


def _listed_clockwise(pulleys: Sequence[Pulley]) -> bool:
    inner = [pulley for pulley in pulleys if not pulley.back]
    outline = inner if len(inner) > 2 else list(pulleys)
    following = [*outline[1:], outline[0]]
    return fsum(a.x * b.y - b.x * a.y for a, b in zip(outline, following, strict=True)) < 0


def _fault(path: BeltPath) -> LayoutError | None:
    count = len(path.spans)
    pairs = combinations(enumerate(path.spans), 2)
    # Spans that share no pulley come first: their crossing is the one that people see.
    for (i, a), (j, b) in sorted(pairs, key=lambda pair: pair[1][0] - pair[0][0] in (1, count - 1)):
        if _parts(a, b) and _parts(b, a):
            return LayoutError(Problem.CROSSING, (i, (i + 1) % count, j, (j + 1) % count))
    pulleys = path.pulleys
    for i, span in enumerate(path.spans):
        ends = (i, (i + 1) % count)
        for j, pulley in enumerate(pulleys):
            along, left = _seen_from(span, (pulley.x, pulley.y))
            beyond = max(0.0, -along, along - span.length)
            if j not in ends and hypot(beyond, left) < pulley.diameter / 2 * _TOUCHING:
                return LayoutError(Problem.THROUGH, (*ends, j))
    turning = fsum(arc.sweep for arc in path.arcs)
    if abs(turning - (-tau if path.clockwise else tau)) > pi:
        return LayoutError(Problem.CROSSING, ())
    return None


def _seen_from(span: Span, point: Point) -> Point:
    """How far a point lies along a span, and to the left of it."""
    dx, dy = point[0] - span.start[0], point[1] - span.start[1]
    forward_x, forward_y = cos(span.heading), sin(span.heading)
    return dx * forward_x + dy * forward_y, dy * forward_x - dx * forward_y


def _parts(span: Span, other: Span) -> bool:
    """Whether the line of a span has the other span's ends on opposite sides."""
    low, high = sorted((_seen_from(span, other.start)[1], _seen_from(span, other.end)[1]))
    margin = (span.length + other.length) * (1 - _TOUCHING)
    return low < -margin and high > margin


def _loose(path: BeltPath) -> list[int]:
    """The pulleys that a taut belt would miss, if nothing else is wrong with the layout."""
    pulleys, count = path.pulleys, len(path.arcs)
    if count < 3:
        return []
    loose = []
    for index, pulley in enumerate(pulleys):
        bypass = tangent(pulleys[index - 1], pulleys[(index + 1) % count], path.clockwise)
        along, left = _seen_from(bypass, (pulley.x, pulley.y))
        if 0 < along < bypass.length and left / leftward_radius(pulley, path.clockwise) > 1:
            loose.append(index)
    rest = [pulley for index, pulley in enumerate(pulleys) if index not in loose]
    if not loose or len(rest) < 2 or _fault(taut := trace(rest, path.clockwise)):
        return []
    on_own_side = all(_encloses(taut, pulleys[index]) != pulleys[index].back for index in loose)
    return loose if on_own_side else []


def _encloses(path: BeltPath, pulley: Pulley) -> bool:
    corners = [corner for span in path.spans for corner in (span.start, span.end)]
    bearings = [atan2(y - pulley.y, x - pulley.x) for x, y in corners]
    return abs(fsum(remainder(b - bearings[i - 1], tau) for i, b in enumerate(bearings))) > pi
