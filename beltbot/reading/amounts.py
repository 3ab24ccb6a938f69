"""Every way to read a number with its unit: plain, compound (`5' 6`) or a range (`91-106mm`)."""

import re
from collections.abc import Iterator
from dataclasses import replace

from beltbot.reading.lexicon import WORD, lexicon
from beltbot.reading.numbers import Number, numbers_at
from beltbot.reading.terms import Amount, Dialect, Doubt, Term
from beltbot.units import LENGTH_UNITS, size

_BEFORE_UNIT = re.compile(r"\.? ?(\()?|-")
_BEFORE_UNIT_AFTER_DASH = re.compile(r"-(?=[^\W\d_]{2})")
_STUCK_TO_UNIT = re.compile(r"[xх](?![^\W\d_])|[dclrø][=:]?\.?\d")
# Not one-letter labels: `12inc` and `12ind` are likelier slips for inches.
_UNIT_AND_LABEL = re.compile(r"(\w+?)(?:ø|dia|circ|cc|cd|ctc|apart|gap)")
_BETWEEN_PARTS = re.compile(r" ?- ?| (?:and|&|y|e|und|и) | ?")
_LEADS_A_NUMBER = re.compile(r"(?P<equals> ?[=:] ?\d)| (?P<number>\d{3,5})(?! ?[\w.,\"'/-])")
# Nobody gives a speed to a thousandth of a turn.
_MOTOR_SPEED = re.compile(r"[1-9][.,]\d{3}")
_RANGE_SIGN = re.compile(r" ?(?:-|\.\.\.?|~) ?")
_IN_DASH_CHAIN = re.compile(r" ?- ?\d")
_SMALLER = {"yd": ("ft", "in"), "ft": ("in",), "km": ("m",), "m": ("cm", "mm"), "cm": ("mm",)}
_NOT_IN_FRACTIONS = ("teeth", "links", "rpm")

Reading = tuple[Term, Doubt]
"""A term, and the doubt that it casts on shorter readings."""


def unit_at(text: str, start: int) -> tuple[int, str] | None:
    """The unit that begins here, and where it ends."""
    if found := lexicon().at(text, start):
        end, entry = found
        return (end, entry.keys("units")[0]) if entry.keys("units") else None
    for end in _ends_before_a_label(text, start):
        shorter = lexicon().exactly(text[start:end])
        if shorter and shorter.keys("units"):
            return end, shorter.keys("units")[0]
    return None


def _ends_before_a_label(text: str, start: int) -> Iterator[int]:
    """Where a unit would end if a label or `x` is stuck to it: `12inx8`, `440mmCC`."""
    if word := WORD.match(text, start):
        if _STUCK_TO_UNIT.match(text, word.end() - 1):
            yield word.end() - 1
        if joined := _UNIT_AND_LABEL.fullmatch(word[0]):
            yield start + joined.end(1)


def length_unit_at(text: str, start: int) -> tuple[int, str] | None:
    found = unit_at(text, start + text.startswith(" ", start))
    return found if found and found[1] in LENGTH_UNITS else None


def amounts_at(text: str, start: int, dialect: Dialect) -> list[Term]:
    """The readings, longest first. One that stops inside an undoubted longer one is in doubt."""
    readings = list(_singles(text, start, dialect))
    if dialect.ranges and not text[:start].rstrip().endswith("-"):
        readings += [r for low, _ in readings for r in _ranges(text, low, dialect)]
    terms = []
    for term, _ in sorted(readings, key=lambda reading: -reading[0].end):
        cast = [
            split
            for longer, split in readings
            if longer.end > term.end and (longer.doubt is Doubt.NONE or split is Doubt.ASKED)
        ]
        terms.append(term._replace(doubt=max([term.doubt, *cast])))
    return terms


def _singles(text: str, start: int, dialect: Dialect) -> Iterator[Reading]:
    for number in numbers_at(text, start):
        for term, amount in _with_unit(text, start, number):
            if number.is_fraction and amount.unit in _NOT_IN_FRACTIONS:
                continue
            yield term, number.split
            if amount.unit in _SMALLER and text[start : number.end].isdigit() and not term.doubt:
                yield from _compounds(text, term, amount, dialect)


def _with_unit(text: str, start: int, number: Number) -> Iterator[tuple[Term, Amount]]:
    def reading(end: int, unit: str | None, doubt: Doubt = Doubt.NONE) -> tuple[Term, Amount]:
        amount = Amount(number.value, unit)
        return Term(start, end, amount, max(number.doubt, doubt), number.point), amount

    before = _BEFORE_UNIT_AFTER_DASH.match(text, number.end) or _BEFORE_UNIT.match(text, number.end)
    place = before.end() if before else number.end
    if not (found := unit_at(text, place)):
        yield reading(number.end, None)
        if (word := WORD.match(text, place)) and not lexicon().at(text, place):
            for entry in lexicon().near(word[0], after_number=True):
                for unit in entry.keys("units"):
                    yield reading(word.end(), unit, Doubt.ASKED)
        return
    end, unit = found
    # In `1500 in mm` the word is no unit, and in `100 T5` the letter may be none.
    following = length_unit_at(text, end) if text[place:end] == "in" else None
    if place > number.end and following and not _opens_target(text, end, following[0]):
        yield reading(number.end, None)
        return
    if place > number.end and text[place:end] == "t" and re.match(r"\d", text[end : end + 1]):
        yield reading(number.end, None)
        return
    if unit == "rpm":
        if (leading := _LEADS_A_NUMBER.match(text, end)) and place > number.end:
            # In `500 rpm=1450` it belongs to the next number, and in `200 rpm 1450` it may.
            if leading["equals"]:
                yield reading(number.end, None)
                return
            if float(leading["number"]) > number.value:
                yield from (reading(number.end, None, Doubt.SAID), reading(end, unit, Doubt.SAID))
                return
        if _MOTOR_SPEED.fullmatch(text, start, number.end):
            doubt = number.doubt if number.value >= 1000 else Doubt.ASKED
            yield Term(start, end, amount := Amount(number.value, unit), doubt), amount
            return
    closing = ")" if text[place - 1] == "(" else "."
    has_closing = text.startswith(closing, end) and not re.match(r"[\d.]", text[end + 1 : end + 2])
    yield reading(end + has_closing, unit)


def _opens_target(text: str, start: int, end: int) -> bool:
    """Whether this word is the second `in` of `60 in in mm`, or of `60 in in`."""
    word = lexicon().exactly(text[start:end].strip())
    return bool(word and "in" in word.keys("words"))


def _compounds(text: str, first: Term, whole: Amount, dialect: Dialect) -> Iterator[Reading]:
    between = _BETWEEN_PARTS.match(text, first.end)
    if not between or not whole.unit or (dialect.coordinates and between[0] == " -"):
        return
    start = between.end()
    for number in numbers_at(text, start) if text[start : start + 1].isdigit() else ():
        for term, part in _with_unit(text, start, number):
            if part.unit:
                parts = [(part.number, part.unit, Doubt.NONE)]
            else:
                parts = _bare_parts(whole.unit, text[start : number.end], part.number, between[0])
            for value, unit, doubt in parts:
                per_whole = round(size(whole.unit) / size(unit))
                if unit in _SMALLER[whole.unit] and value < per_whole:
                    total = Amount(whole.number * per_whole + value, unit, lead=whole.unit)
                    joined = Term(first.start, term.end, total, max(doubt, term.doubt), term.point)
                    # Nobody types `5'6` or `1m20` for two values.
                    yield joined, Doubt.SAID if between[0] or part.unit else Doubt.ASKED


def _bare_parts(
    lead: str, digits: str, value: float, between: str
) -> list[tuple[float, str, Doubt]]:
    """What a bare number after feet or metres may be."""
    if len(between) > 3 or (len(between) == 3 and "-" not in between):
        return []
    if lead == "ft":
        return [(value, "in", Doubt.NONE)]
    if lead != "m" or not digits.isdigit():
        return []
    if len(digits) == 1:
        return [(value * 10, "cm", Doubt.ASKED), (value, "cm", Doubt.ASKED)]
    if len(digits) == 2:
        return [(value, "cm", Doubt.NONE)]
    return [(value, "mm", Doubt.SAID if between else Doubt.NONE)]


def _ranges(text: str, first: Term, dialect: Dialect) -> Iterator[Reading]:
    low = first.meaning
    if sign := _RANGE_SIGN.match(text, first.end):
        start = sign.end()
    elif (word := lexicon().at(text, first.end + 1)) and "to" in word[1].keys("words"):
        start = word[0] + 1
    else:
        return
    if not isinstance(low, Amount) or not text[start : start + 1].isdigit():
        return
    for last, _ in _singles(text, start, dialect):
        high = last.meaning
        if not isinstance(high, Amount) or _IN_DASH_CHAIN.match(text, last.end):
            continue
        is_length = high.unit is None or high.unit in LENGTH_UNITS
        # A slide's travel is a small part of its distance: `100-250` is two pulleys.
        if is_length and low.unit in (None, high.unit) and low.number < high.number:
            doubt = Doubt.NONE if high.number < 1.5 * low.number else Doubt.SAID
            both = replace(high, number=low.number, upto=high.number)
            point = first.point or last.point
            yield (
                Term(first.start, last.end, both, max(doubt, first.doubt, last.doubt), point),
                Doubt.SAID,
            )
