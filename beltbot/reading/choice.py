"""Choosing between the readings of a message, or asking when that cannot be done."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum

from beltbot.language import _
from beltbot.question import Incomplete, Question, Refusal
from beltbot.reading.scanner import Scanner
from beltbot.reading.search import Budget, OutOfWork, likeliest, readings
from beltbot.reading.sheet import Sheet, sheets
from beltbot.reading.terms import Cost, Dialect, Doubt, Term

_MOST_OFFERS = 4

Filled = tuple[Question, Doubt]
Fill = Callable[[Sheet], Iterable[Filled]]
"""Makes questions of a sheet, the likeliest first, or raises a `Refusal`."""


@dataclass(frozen=True)
class Verdict:
    """`outcome` is equal for questions with the same answer."""

    outcome: object
    overlaps: bool = False


Judge = Callable[[Question], Verdict]
"""Solves a question, or raises a `Refusal`."""


@dataclass(frozen=True)
class Reading:
    question: Question
    assumed: bool = False
    ignored: tuple[str, ...] = ()
    others: tuple[Question, ...] = ()
    """What else may have been meant."""


@dataclass(frozen=True)
class Context:
    default_unit: str | None = None
    command: str | None = None
    """The command that the text came with."""
    settled: bool = False
    """Each value was given on its own, so none is split in order to complete the question."""


class _State(IntEnum):
    POSSIBLE = 0
    OVERLAPPING = 1
    IMPOSSIBLE = 2
    INCOMPLETE = 3
    MALFORMED = 4


@dataclass(frozen=True)
class _Attempt:
    cost: Cost
    state: _State
    sheet: Sheet | None = None
    question: Question | None = None
    outcome: object = None
    refusal: Refusal | None = None


def choose(text: str, dialect: Dialect, fill: Fill, judge: Judge, context: Context) -> Reading:
    """The best reading that is physically possible. Raises a `Refusal` if none or several are."""
    chooser = _Chooser(Scanner(text, dialect), fill, judge, context)
    chooser.search()
    return chooser.decide()


class _Chooser:
    def __init__(self, scanner: Scanner, fill: Fill, judge: Judge, context: Context) -> None:
        self._scanner, self._fill, self._judge, self._context = scanner, fill, judge, context
        self._attempts: list[_Attempt] = []
        self._best: Cost | None = None
        self._given_up_at: Cost | None = None

    def search(self) -> None:
        budget = Budget()
        try:
            for cost, terms in readings(self._scanner, budget):
                if self._is_beaten(cost):
                    break
                for attempt in self._attempts_at(cost, terms):
                    self._attempts.append(attempt)
                    budget.spend(8 + 2 * len(terms), cost)
        except OutOfWork as stop:
            self._given_up_at = stop.reached
        if self._best is None and all(attempt.cost[:2] != (0, 0) for attempt in self._attempts):
            # Every plain reading was ended early, yet the likeliest tells best what is wrong.
            terms = likeliest(self._scanner)
            if terms and not any(term.doubt for term in terms):
                first = next(self._attempts_at(Cost(), terms), None)
                self._attempts += [first] if first and first.refusal else []

    def _is_beaten(self, cost: Cost) -> bool:
        """Past a doubted reading the search goes on, to have others to offer."""
        best = self._best
        if best is None or cost <= best:
            return False
        return not best.said or cost.asked > best.asked

    def _attempts_at(self, cost: Cost, terms: list[Term]) -> Iterator[_Attempt]:
        context = self._context
        try:
            found = sheets(self._scanner.typed, terms, context.default_unit, context.command)
        except Refusal as refusal:
            yield _Attempt(cost, _State.MALFORMED, refusal=refusal)
            return
        for tied, make in found:
            # Ranks are doubled to leave room for a fill's second thoughts.
            total = Cost(cost.asked + tied.asked, cost.said + tied.said, 2 * tied.rank)
            if self._is_beaten(total):
                return
            yield from self._judged(total, make)

    def _judged(self, cost: Cost, make: Callable[[], Sheet]) -> Iterator[_Attempt]:
        if self._context.settled and cost.said:
            cost = cost.plus(Doubt.ASKED)
        try:
            sheet = make()
            for order, (question, doubt) in enumerate(self._fill(sheet)):
                own = cost.plus(doubt, rank=order > 0)
                try:
                    verdict = self._judge(question)
                except Refusal as refusal:
                    yield _Attempt(own, _State.IMPOSSIBLE, sheet, refusal=refusal)
                    continue
                state = _State.OVERLAPPING if verdict.overlaps else _State.POSSIBLE
                is_taken = state is _State.POSSIBLE and not own.asked
                if is_taken:
                    self._best = min(own, self._best or own)
                yield _Attempt(own, state, sheet, question, verdict.outcome)
                if is_taken:
                    return
        except Refusal as refusal:
            state = _State.INCOMPLETE if isinstance(refusal, Incomplete) else _State.MALFORMED
            yield _Attempt(cost, state, refusal=refusal)

    def decide(self) -> Reading:
        attempts = sorted(self._attempts, key=lambda attempt: (attempt.cost, attempt.state))
        taken = [attempt for attempt in attempts if not attempt.cost.asked]
        possible = _distinct(a for a in attempts if a.state is _State.POSSIBLE)
        winners = [attempt for attempt in possible if not attempt.cost.asked]
        if not winners and taken and taken[0].state is not _State.INCOMPLETE:
            winners = _distinct(a for a in taken if a.state is _State.OVERLAPPING)
        if not winners:
            raise self._refusal(taken, possible, attempts)
        first = winners[0]
        if self._given_up_at is not None and self._given_up_at[:2] <= first.cost[:2]:
            raise _too_many_ways()
        if len(tied := [attempt for attempt in winners if attempt.cost == first.cost]) > 1:
            raise _which(tied)
        assert first.question is not None and first.sheet is not None
        passed_over = any(
            a.cost < first.cost and a.sheet is not None and a.sheet is not first.sheet
            for a in taken
        )
        assumed = bool(first.cost.said) or passed_over
        others = [a for a in possible if a is not first] if assumed or first.state else []
        return Reading(first.question, assumed, first.sheet.ignored, _questions(others))

    def _refusal(
        self, taken: list[_Attempt], possible: list[_Attempt], attempts: list[_Attempt]
    ) -> Refusal:
        offered = [a for a in possible if a.cost.asked == possible[0].cost.asked]
        natural = [attempt for attempt in taken if attempt.refusal]
        if offered and (
            not natural or (self._context.settled and natural[0].state > _State.INCOMPLETE)
        ):
            return _which(offered)
        refusal = next((a.refusal for a in (*natural, *attempts) if a.refusal), None)
        if refusal is None:
            return _too_many_ways()
        if not (isinstance(refusal, Incomplete) and self._context.settled):
            refusal.offers += tuple((None, question) for question in _questions(offered))
        return refusal


def _distinct(attempts: Iterable[_Attempt]) -> list[_Attempt]:
    kept: list[_Attempt] = []
    for attempt in attempts:
        if all(attempt.outcome != other.outcome for other in kept):
            kept.append(attempt)
    return kept


def _questions(attempts: list[_Attempt]) -> tuple[Question, ...]:
    return tuple(attempt.question for attempt in attempts[:_MOST_OFFERS] if attempt.question)


def _which(attempts: list[_Attempt]) -> Refusal:
    if len(attempts) > 1:
        message = _("That can be read in more than one way. Which do you mean?")
    else:
        message = _("I am not sure how to read that. Is this what you mean?")
    return Refusal("ambiguous", message, [(None, question) for question in _questions(attempts)])


def _too_many_ways() -> Refusal:
    message = _(
        "That can be read in too many ways. Give each value its unit, and put `;` between values."
    )
    return Refusal("ambiguous", message)
