"""Which value each label belongs to: the one before it, the one after it, or neither."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from beltbot.catalog.belts import Belt
from beltbot.reading.roles import PULLEY_NOUNS, TOPICS, Clash, role_of
from beltbot.reading.terms import Cost, Doubt, Glue, Label, Mark, Target, Term

_POSTFIX = ("apart", "back")
_SEPARATORS = tuple(map(Glue, ("pause", "break", "query", "ask")))
_EQUALS, _QUERY, _ASK = Glue("equals"), Glue("query"), Glue("ask")
_PULLEY_NAMES = ("driver", "driven", "machine", "large", "small", "old", "new")
# The labels that may, as a message's first word, be its command: by the command that it has.
_OPENING_WORDS: dict[str | None, tuple[str, ...]] = {None: ("belt", "center"), "belt": ("belt",)}
_MOST_IN_A_ROW = 8
_MOST_KEPT = 24

Price = tuple[Doubt, int] | None
"""The doubt and rank of tying a label one way, or None if it cannot be tied so."""
_FREE, _SECOND, _THIRD = (Doubt.NONE, 0), (Doubt.NONE, 1), (Doubt.NONE, 3)


@dataclass(frozen=True, slots=True)
class _Ways:
    term: Term
    label: Label
    back: Price
    loose: Price
    forward: Price


class Split(NamedTuple):
    """The labels between two values, parted three ways."""

    back: tuple[_Ways, ...]
    loose: tuple[_Ways, ...]
    forward: tuple[_Ways, ...]


class Tying(NamedTuple):
    """`splits[i]` comes before value i, whose role is `roles[i]`."""

    cost: Cost
    splits: tuple[Split, ...]
    roles: tuple[str | None, ...]


class StrayLabel(Exception):
    def __init__(self, label: Term, value: Term | None) -> None:
        self.label, self.value = label, value


def tyings(terms: Sequence[Term], command: str | None) -> list[Tying]:
    """The ways to tie the labels that make sense, best first."""
    values = [term for term in terms if term.is_value]
    gaps: list[list[Term]] = [[]]
    for term in terms:
        if term.is_value:
            gaps.append([])
        else:
            gaps[-1].append(term)
    bounds = list(zip([None, *values], gaps, [*values, None], strict=True))
    labelled = [any(isinstance(term.meaning, Label) for term in gap) for gap in gaps]
    commands = () if any(labelled[1:]) else _OPENING_WORDS.get(command, ())
    ways = [
        list(_ways(*bound, commands, follows_a_label or command == "center"))
        for bound, follows_a_label in zip(bounds, [False, *labelled], strict=False)
    ]
    trailing = any(w.back == _SECOND and w.label.name != "belt" for w in ways[-1])
    if trailing and not any(w.forward for w in ways[0]):
        ways = [[_turned_round(way) for way in gap] for gap in ways]
    elif len(ways) > 2 and not ways[0] and all(map(_names_a_pulley, ways[1:3])):
        # `4in motor 8in fan 1750rpm`
        ways[1:3] = [[_turned_round(gap[0]), *gap[1:]] for gap in ways[1:3]]

    partial = [Tying(Cost(), (), ())]
    for (value, _, following), gap in zip(bounds, ways, strict=True):
        splits = list(_splits(gap))
        longer = [t for tying in partial for t in _extended(tying, value, splits)]
        if not longer:
            last = partial[0].splits[-1].forward if partial[0].splits else ()
            raise StrayLabel((last or gap)[0].term, value if last else following or value)
        partial = sorted(longer, key=lambda tying: tying.cost)[:_MOST_KEPT]
    return sorted(map(_with_style, partial), key=lambda tying: tying.cost)


def _extended(
    tying: Tying, value: Term | None, splits: list[tuple[Cost, Split]]
) -> Iterator[Tying]:
    for cost, split in splits:
        roles = tying.roles
        if value is not None:
            before = [way.label.name for way in tying.splits[-1].forward]
            try:
                roles += (role_of(value.meaning, before, [way.label.name for way in split.back]),)
            except Clash:
                continue
        total = Cost(*(a + b for a, b in zip(tying.cost, cost, strict=True)))
        yield Tying(total, (*tying.splits, split), roles)


def _splits(ways: list[_Ways]) -> Iterator[tuple[Cost, Split]]:
    if len(ways) > _MOST_IN_A_ROW:
        return
    for first in range(len(ways) + 1):
        for last in range(first, len(ways) + 1):
            split = Split(tuple(ways[:first]), tuple(ways[first:last]), tuple(ways[last:]))
            prices = [way.back for way in split.back] + [way.loose for way in split.loose]
            prices += [way.forward for way in split.forward]
            known = [price for price in prices if price]
            if len(known) == len(prices):
                doubt = max((doubt for doubt, _ in known), default=Doubt.NONE)
                yield Cost().plus(doubt, sum(rank for _, rank in known)), split


def _with_style(tying: Tying) -> Tying:
    """Putting every label on the less usual side is one habit, not one oddity for each label."""
    prices = [way.back for split in tying.splits for way in split.back if way.forward]
    prices += [way.forward for split in tying.splits for way in split.forward if way.back]
    unusual = prices.count(_SECOND)
    if unusual and unusual == len(prices):
        return tying._replace(cost=tying.cost.plus(rank=1 - unusual))
    return tying._replace(cost=tying.cost.plus(rank=bool(unusual)))


def _names_a_pulley(gap: list[_Ways]) -> bool:
    return bool(gap) and gap[0].back is not None and gap[0].label.name in _PULLEY_NAMES


def _turned_round(way: _Ways) -> _Ways:
    if (way.back, way.forward) == (_SECOND, _FREE):
        return _Ways(way.term, way.label, _FREE, way.loose, _SECOND)
    return way


def _ways(
    previous: Term | None,
    gap: list[Term],
    following: Term | None,
    commands: tuple[str, ...],
    previous_is_settled: bool,
) -> Iterator[_Ways]:
    places = [place for place, term in enumerate(gap) if isinstance(term.meaning, Label)]
    for place in places[: _MOST_IN_A_ROW + 1]:
        term, label = gap[place], gap[place].meaning
        assert isinstance(label, Label)
        left = [t.meaning for t in gap[:place] if not isinstance(t.meaning, Label)]
        right = [t.meaning for t in gap[place + 1 :] if not isinstance(t.meaning, Label)]
        name = label.name
        # In `60in crossed belt`, the belt is not 60in long.
        described = name == "belt" and any(isinstance(m, Belt | Mark | Target) for m in left)
        parted_before = described or any(meaning in _SEPARATORS for meaning in left)
        parted_after = any(meaning in _SEPARATORS for meaning in right)
        back: Price = _FREE if name in _POSTFIX else _SECOND
        forward: Price = _SECOND if name in _POSTFIX else _FREE
        if not previous or parted_before:
            back = None
        if not following or parted_after:
            forward = None
        at_an_end = not (previous and following)
        may_be_loose = name in (*PULLEY_NOUNS, "machine", "old", "new") or (
            name in TOPICS and at_an_end
        )
        loose: Price = _THIRD if may_be_loose else None
        if previous and name in ("length", "center", "distance", "diameter") and back:
            loose = None

        touches_previous = bool(previous and previous.end == term.start)
        touches_following = bool(following and following.start == term.end)
        if right[:2] == [_EQUALS, _QUERY]:
            back, loose, forward = None, _FREE, None
        elif right[:1] == [_EQUALS] and following:
            back, forward = None, _FREE
            loose = loose if not previous and term.end - term.start > 2 else None
        elif left == [_EQUALS] and previous:
            back, loose, forward = _FREE, None, None
        elif touches_previous != touches_following:
            back, loose, forward = (_FREE, None, None) if touches_previous else (None, None, _FREE)
        elif _ASK in left and not any(m in _SEPARATORS for m in left[_last(left, _ASK) + 1 :]):
            loose = _FREE if name in TOPICS or name in PULLEY_NOUNS else _THIRD
            forward = forward and (_SECOND if loose == _FREE else forward)
        elif not previous and label.is_command and name in commands and len(places) == 1:
            loose = _FREE
            forward = forward and (Doubt.ASKED if name == "belt" else Doubt.SAID, 0)
        elif back and name == "belt" and right and isinstance(right[0], Belt | Mark):
            # In `800mm correa A` the word more likely goes with the section than with the 800mm.
            back, loose = (Doubt.SAID, 1), _FREE if previous_is_settled else (Doubt.SAID, 0)
            forward = forward and (Doubt.SAID, 1)
        elif (
            back
            and name in ("belt", "length")
            and (right[:1] == [_QUERY] or (left and name == "belt"))
        ):
            loose = back
        elif not previous and name == "machine":
            loose = _FREE
        if not (back or forward) and right[:2] != [_EQUALS, _QUERY] and _ASK not in left:
            # Cut off on both sides, as on a line of its own.
            loose = loose and _FREE
            back = (Doubt.SAID, 0 if name in _POSTFIX else 1) if previous else None
            forward = (Doubt.SAID, 1 if name in _POSTFIX else 0) if following else None
        yield _Ways(term, label, back, loose, forward)


def _last(meanings: Sequence[object], wanted: object) -> int:
    return max(place for place, meaning in enumerate(meanings) if meaning == wanted)
