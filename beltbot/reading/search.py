"""Readings of a whole message, the least doubtful first, within a fixed amount of work."""

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from beltbot.reading.roles import ALLOWANCES
from beltbot.reading.scanner import Scanner
from beltbot.reading.terms import Amount, Cost, Doubt, Fault, Glue, Label, Term
from beltbot.units import LENGTH_UNITS

_WORK = 2500
# Past this many words and signs, a message is no question, and scanning it all would be slow.
_MOST_PLACES = 450
_PASSED = (Glue("equals"), Glue("filler"))


class OutOfWork(Exception):
    """The search was given up. It had tried everything cheaper than `reached`."""

    def __init__(self, reached: Cost) -> None:
        self.reached = reached


class Budget:
    """Counts work, not time, so that a message always gets the same reply."""

    def __init__(self) -> None:
        self._left = _WORK

    def spend(self, work: int, reached: Cost) -> None:
        self._left -= work
        if self._left < 0:
            raise OutOfWork(reached)


class _Trail(NamedTuple):
    """A reading so far, linked backwards so that readings share their beginnings."""

    before: "_Trail | None" = None
    term: Term | None = None
    point: str = ""
    values: int = 0
    placed: int = 0
    """How many diameters and coordinates a path has so far."""

    def terms(self) -> list[Term]:
        terms, trail = [], self
        while trail.before is not None and trail.term:
            terms.append(trail.term)
            trail = trail.before
        return terms[::-1]


def readings(scanner: Scanner, budget: Budget) -> Iterator[tuple[Cost, list[Term]]]:
    """A reading stops short at a fault, or at the first value that is one too many."""
    order = count()
    # Among equals the furthest goes first, so that the likeliest reading is finished first.
    queue = [(Cost(), 0, next(order), _Trail())]
    while queue:
        cost, negated_end, _, trail = heappop(queue)
        if scanner.places_scanned > _MOST_PLACES:
            raise OutOfWork(cost)
        budget.spend(1, cost)
        is_cut = trail.values > scanner.dialect.most_values or (
            trail.term is not None and isinstance(trail.term.meaning, Fault)
        )
        terms = [] if is_cut else scanner.terms_at(-negated_end)
        if not terms:
            yield cost, trail.terms()
        for term in terms:
            mixes_points = trail.point and term.point and trail.point != term.point
            doubt = Doubt.ASKED if mixes_points else term.doubt
            placed = _placed(trail, term) if scanner.dialect.coordinates else 0
            if placed is not None:
                point = trail.point or term.point
                longer = _Trail(trail, term, point, trail.values + term.is_value, placed)
                heappush(queue, (cost.plus(doubt), -term.end, next(order), longer))


def likeliest(scanner: Scanner) -> list[Term]:
    """The first reading that the text suggests, sense or not; none if it is too long."""
    terms: list[Term] = []
    values = 0
    while values <= scanner.dialect.most_values:
        if len(terms) > _MOST_PLACES:
            return []
        if not (found := scanner.terms_at(terms[-1].end if terms else 0)):
            break
        terms.append(found[0])
        values += found[0].is_value
    return terms


def _placed(trail: _Trail, term: Term) -> int | None:
    """Count a path's numbers; None where `at` is not before an x. This ends a wrong reading
    at once: otherwise the doubts of 24 pulleys would multiply."""
    meaning = term.meaning
    if not isinstance(meaning, Amount) or meaning.unit not in (None, "teeth", *LENGTH_UNITS):
        return trail.placed
    before = trail
    while before.before and before.term and before.term.meaning in _PASSED:
        before = before.before
    previous = before.term.meaning if before.term else None
    if isinstance(previous, Label) and previous.name in ALLOWANCES:
        return trail.placed
    if previous == Glue("at") and trail.placed % 3 != 1:
        return None
    return trail.placed + 1
