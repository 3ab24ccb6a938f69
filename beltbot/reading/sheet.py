"""One reading of a message, laid out for a kind of question to fill itself from."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from beltbot.catalog.belts import Belt
from beltbot.language import _
from beltbot.question import Refusal
from beltbot.reading.labels import StrayLabel, Tying, tyings
from beltbot.reading.roles import PLURALS
from beltbot.reading.terms import Amount, Cost, Fault, Glue, Mark, Meaning, Target, Term, Unit
from beltbot.reply.model import quote
from beltbot.units import LENGTH_UNITS, Dimension, dimension

_UNIT_BY_LABEL = {"tooth_count": "teeth", "rotation": "rpm"}
_SIZES = (None, Dimension.LENGTH, Dimension.TEETH, Dimension.LINKS)


@dataclass(frozen=True, eq=False)
class Value:
    """A number or a marking, with what its labels say about it."""

    text: str
    start: int
    amount: Amount
    belt: Belt | None = None
    role: str | None = None
    labels: frozenset[str] = frozenset()
    letter: str = ""
    """A one-letter label as it was typed: `D` and `d` differ."""
    index: int | None = None
    line: int = 0
    after: Meaning | None = None
    """What stands right before it."""

    @property
    def after_to(self) -> bool:
        return self.after == Glue("to")

    @property
    def dimension(self) -> Dimension | None:
        return dimension(self.amount.unit) if self.amount.unit else None

    @property
    def is_size(self) -> bool:
        """Whether it could be the size of a pulley, a distance or a belt."""
        return self.belt is None and self.dimension in _SIZES


@dataclass
class Sheet:
    """A kind takes what it can use, and `finish` refuses the rest: nothing is ever dropped."""

    values: list[Value]
    default_unit: str | None
    marks: dict[str, str] = field(default_factory=dict)
    topics: frozenset[str] = frozenset()
    section: Belt | None = None
    target: Target | None = None
    stray_units: list[tuple[int, str, str]] = field(default_factory=list)
    """Length units with no number of their own: place, unit, and as typed."""
    ignored: tuple[str, ...] = ()
    _taken: set[Value] = field(default_factory=set)

    @property
    def answer_unit(self) -> str | None:
        return self.target.unit if self.target else None

    def left(self) -> list[Value]:
        return [value for value in self.values if value not in self._taken]

    def take(self, wanted: Callable[[Value], bool], most: int | None = None) -> list[Value]:
        found = [value for value in self.left() if wanted(value)][:most]
        self._taken.update(found)
        return found

    def take_one(self, wanted: Callable[[Value], bool]) -> Value | None:
        return next(iter(self.take(wanted, 1)), None)

    def take_mark(self, *rivals: str) -> str | None:
        """Whichever of these marks was typed."""
        found = [name for name in rivals if name in self.marks]
        if len(found) > 1:
            raise either(*(self.marks[name] for name in found[:2]))
        for name in found:
            del self.marks[name]
        return found[0] if found else None

    def take_section(self) -> Belt | None:
        section, self.section = self.section, None
        return section

    def finish(self, usage: str) -> None:
        """Refuse whatever was not taken. `usage` says what the command does take."""
        for value in self.left():
            if value.is_size:
                fault = _("{value} is one value too many.", value=quote(value.text))
                raise Refusal("too_many_values", f"{fault} {usage}")
            raise misplaced(value.text, usage)
        for word in (*self.marks.values(), *([self.section.name] if self.section else [])):
            raise misplaced(word, usage)
        for value in self.values:
            if value.amount.upto is not None and value.role not in (None, "center"):
                raise misplaced(value.text, usage)


def misplaced(text: str, usage: str) -> Refusal:
    fault = _("{value} does not fit here.", value=quote(text))
    return Refusal("value_misplaced", f"{fault} {usage}")


def either(first: str, second: str) -> Refusal:
    message = _(
        "{first} and {second} cannot both hold. Send one of them.",
        first=quote(first),
        second=quote(second),
    )
    return Refusal("contradiction", message)


def sheets(
    typed: str, terms: Sequence[Term], default_unit: str | None, command: str | None
) -> Iterator[tuple[Cost, Callable[[], Sheet]]]:
    """A sheet for each way of tying the labels, best first, made only when asked for."""
    for term in terms:
        if isinstance(term.meaning, Fault):
            raise Refusal(term.meaning.code, term.meaning.message)
    terms = _with_leading_units(terms)
    try:
        found = tyings(terms, command)
    except StrayLabel as stray:
        raise _stray_label(typed, stray) from None

    def maker(tying: Tying) -> Callable[[], Sheet]:
        return lambda: _sheet(typed, terms, tying, default_unit)

    return ((tying.cost, maker(tying)) for tying in found)


def _stray_label(typed: str, stray: StrayLabel) -> Refusal:
    label = quote(typed[stray.label.start : stray.label.end])
    if stray.value is None:
        message = _("{label} needs a value, like `C=60in`.", label=label)
    else:
        message = _(
            "I cannot match {label} with {value}. Put each label before its value, like `C=60in`.",
            label=label,
            value=quote(typed[stray.value.start : stray.value.end]),
        )
    return Refusal("label_misplaced", message)


def _with_leading_units(terms: Sequence[Term]) -> list[Term]:
    """In `rpm 1750` and `C (mm) = 500` the unit comes before its number."""
    joined = list(terms)
    waiting = None
    for place, term in enumerate(terms):
        meaning = term.meaning
        if isinstance(meaning, Amount) and waiting is not None and not meaning.unit:
            unit = terms[waiting].meaning
            assert isinstance(unit, Unit)
            joined[place] = term._replace(meaning=replace(meaning, unit=unit.name))
            joined[waiting] = terms[waiting]._replace(meaning=Glue("filler"))
        if meaning not in (Glue("equals"), Glue("filler")):
            waiting = place if isinstance(meaning, Unit) else None
    return joined


def _sheet(typed: str, terms: Sequence[Term], tying: Tying, default_unit: str | None) -> Sheet:
    topics = frozenset(way.label.name for split in tying.splits for way in split.loose)
    sheet = Sheet([], default_unit, topics=topics)
    line = 0
    after: Meaning | None = None
    texts: dict[str, str] = {}
    for term in terms:
        text, meaning = typed[term.start : term.end], term.meaning
        if term.is_value:
            sheet.values.append(_value(typed, term, tying, len(sheet.values), line, after))
        elif isinstance(meaning, Belt | Target):
            slot = "section" if isinstance(meaning, Belt) else "target"
            if getattr(sheet, slot) not in (None, meaning):
                raise either(texts[slot], text)
            setattr(sheet, slot, meaning)
            texts[slot] = text
        elif isinstance(meaning, Mark) and meaning.name != "section":
            sheet.marks[meaning.name] = text
        elif isinstance(meaning, Unit):
            if meaning.name not in LENGTH_UNITS:
                raise stray_unit(text)
            sheet.stray_units.append((term.start, meaning.name, text))
        elif meaning == Glue("unknown"):
            sheet.ignored += (text,)
        line += meaning == Glue("break")
        after = meaning
    loose = (way for split in tying.splits for way in split.loose if way.label.name == "machine")
    sheet.ignored += tuple(typed[way.term.start : way.term.end] for way in loose)
    _spread_plurals(sheet.values, tying)
    return sheet


def stray_unit(text: str) -> Refusal:
    message = _("{unit} has no number. Put the number before it, like `60in`.", unit=quote(text))
    return Refusal("unit_without_number", message)


def _value(
    typed: str, term: Term, tying: Tying, place: int, line: int, after: Meaning | None
) -> Value:
    ways = (*tying.splits[place].forward, *tying.splits[place + 1].back)
    names = frozenset(way.label.name for way in ways)
    meaning = term.meaning
    amount = meaning if isinstance(meaning, Amount) else Amount(0)
    for name in names & _UNIT_BY_LABEL.keys():
        amount = replace(amount, unit=amount.unit or _UNIT_BY_LABEL[name])
    letters = (typed[way.term.start] for way in ways if way.term.end - way.term.start == 1)
    return Value(
        text=typed[term.start : term.end],
        start=term.start,
        amount=amount,
        belt=meaning if isinstance(meaning, Belt) else None,
        role=tying.roles[place],
        labels=names,
        letter=next(letters, ""),
        index=next((way.label.index for way in ways if way.label.index), None),
        line=line,
        after=after,
    )


def _spread_plurals(values: list[Value], tying: Tying) -> None:
    """`radii 6 and 4` labels both numbers; `two 4in pulleys at 30in` does not."""
    for place, value in enumerate(list(values)):
        if value.role not in ("diameter", "radius", "circumference"):
            continue
        for ways, other in (
            (tying.splits[place].forward, place + 1),
            (tying.splits[place + 1].back, place - 1),
        ):
            is_plural = any(way.label.name in PLURALS for way in ways)
            is_free = 0 <= other < len(values) and not values[other].labels
            if is_free and ways and not value.letter and value.role != "diameter":
                # `radius 5 and 8 cm`: what shares a unit shares its label.
                first, second = values[min(place, other)], values[max(place, other)]
                is_plural |= second.after == Glue("pause") and not first.amount.unit
            if (
                is_plural
                and is_free
                and values[other].is_size
                and values[other].after != Glue("at")
            ):
                values[other] = replace(values[other], role=value.role)
