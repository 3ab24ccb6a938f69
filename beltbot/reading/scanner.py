"""Every term that can begin at a place in a message."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace

from beltbot.reading import faults
from beltbot.reading.amounts import amounts_at, length_unit_at
from beltbot.reading.belts import BeltReader
from beltbot.reading.lexicon import WORD, Entry, lexicon
from beltbot.reading.terms import (
    Amount,
    Dialect,
    Doubt,
    Glue,
    Label,
    Mark,
    Meaning,
    Target,
    Term,
    Unit,
)
from beltbot.reading.text import TIGHT_SPACE, fold, normalise

_SPACES = f" {TIGHT_SPACE}"
_CHUNK = re.compile(r"\S*")
_NUMBER_START = re.compile(r"\d|(?<![\d.])[.,]\d")
_NOT_A_NUMBER = re.compile(r"[\d.,]+e[+-]?\d|(?:\d+[ -])?\d+ ?/ ?0+(?![\d.,])")
_WORD_BEFORE = re.compile(r"[^\W\d_]+ $")
_INDEX = re.compile(r"[ _#]?([12])(?!\d|[.,/]\d)")
_VALUE_AHEAD = re.compile(r" ?[=:]| \.?\d(?!\d*/)")
_SIGNS = {
    **dict.fromkeys(",*/|!•·", "pause"),
    **dict.fromkeys(";\n", "break"),
    **dict.fromkeys("=:", "equals"),
    **dict.fromkeys("()[]{}«»¿¡_-", "filler"),
    ".": "pause",
    "?": "query",
}
# Where a word has several uses, the first of these decides.
_WORDS = {
    "ask": "ask",
    "at": "at",
    "and": "pause",
    "stop": "pause",
    "filler": "filler",
    "to": "to",
    "in": "filler",
}
_INDEXED = ("diameter", "radius", "circumference", "pulley", "tooth_count", "rotation")


class Scanner:
    def __init__(self, message: str, dialect: Dialect) -> None:
        self.typed = normalise(message)
        self.text = fold(self.typed)
        self.dialect = dialect
        self._belts = BeltReader(self.typed, self.text, dialect)
        self._found: dict[int, list[Term]] = {}
        axes = {*WORD.findall(self.text)} if dialect.coordinates else set()
        self._names_axes = {"x", "y"} <= axes

    @property
    def places_scanned(self) -> int:
        return len(self._found)

    def terms_at(self, place: int) -> list[Term]:
        """The terms that begin at the next sign from here, likeliest first; none at the end."""
        while place < len(self.text) and self.text[place] in _SPACES:
            place += 1
        if place < len(self.text) and place not in self._found:
            terms = self._belts.among(self._scan(place), place)
            self._found[place] = terms or [self._unreadable(place)]
        return self._found.get(place, [])

    def _scan(self, start: int) -> list[Term]:
        text = self.text
        if nonsense := _NOT_A_NUMBER.match(text, start):
            return [self._unreadable(start, nonsense.end() - start)]
        if _NUMBER_START.match(text, start):
            terms = amounts_at(text, start, self.dialect)
            if text[start].isdigit():
                return self._counting_pulleys(terms, start)
            # In `12in.8in` and `12 ,8` the sign may as well part two values.
            parts = text[start - 1 : start].strip(" =:(-" if text[start] == "." else "=:(-")
            if parts.strip() and text[start] == ",":
                # Stuck to what precedes it, as in `12in,8in`, a comma is no decimal mark.
                terms = [term._replace(doubt=Doubt.ASKED) for term in terms]
            return [Term(start, start + 1, Glue("pause"))] * bool(parts) + terms
        if found := lexicon().at(text, start):
            return self._known(start, *found)
        if word := WORD.match(text, start):
            return self._unknown(start, word.end())
        return self._sign(start)

    def _unreadable(self, start: int, at_least: int = 1) -> Term:
        first = max(self.text.rfind(space, 0, start) for space in " \n") + 1
        chunk = _CHUNK.match(self.text, start + at_least)
        end = chunk.end() if chunk else start + 1
        return Term(start, end, faults.unreadable(self.typed[first:end]))

    def _counting_pulleys(self, terms: list[Term], start: int) -> list[Term]:
        """`2 pulleys` and `2x 4in` give a count, and no diameter of 2."""
        text = self.text
        count = re.compile(r"2( ?[x*х] ?| )").match(text, start)
        if not count or self.dialect.coordinates or re.search(r"[\d*xх] ?$", text[:start][-2:]):
            return terms
        two = Term(start, count.end(), Label("two"))
        if self._is_plural_pulley(count.end()):
            return [two, *(term._replace(doubt=Doubt.SAID) for term in terms)]
        sizes = amounts_at(text, count.end(), Dialect())
        if sizes and isinstance(sizes[0].meaning, Amount) and sizes[0].meaning.unit:
            if self._is_plural_pulley(sizes[0].end + 1):
                return [two, *(term._replace(doubt=Doubt.SAID) for term in terms)]
            if count[1] != " " and not re.match(r" ?[x*х]", text[sizes[0].end :][:2]):
                return [two, *terms]
        return terms

    def _is_plural_pulley(self, start: int) -> bool:
        found = lexicon().at(self.text, start)
        return bool(found and "pulleys" in found[1].keys("labels"))

    def _known(self, start: int, end: int, entry: Entry) -> list[Term]:
        text, uses = self.text, entry.keys("words")
        if self._names_axes and text[start:end] == "y":
            return [Term(start, end, Label("y"))]
        if {"to", "in"}.intersection(uses) and (unit := length_unit_at(text, end)):
            if not length_unit_at(text, unit[0]):
                return [Term(start, unit[0], Target(unit[1], also_typed="in" in uses))]
            return [Term(start, end, Glue("filler"))]
        if text[start:] == "in" and text.endswith(" in in"):
            return [Term(start, end, Target("in", also_typed=True))]
        after_number = self._follows_a_number(start)
        terms = list(self._meanings(start, end, entry))
        if "diameter" in entry.keys("labels") and self._closes_a_mark(start, end):
            terms.insert(0, Term(start, end, Glue("filler")))
        refused = [use for use in uses if use not in _WORDS]
        if refused and (not terms or (after_number and "foreign_unit" in refused)):
            return [Term(start, end, faults.refused_word(refused[0], self.typed[start:end]))]
        if text[start - 1 : start].isdigit() and text[start].isalpha():
            terms = [term for term in terms if isinstance(term.meaning, Label | Mark)]
        elif text[end : end + 1].isdigit() and end - start == 1 and text[start].isalpha():
            terms = [term for term in terms if isinstance(term.meaning, Label)]
        return terms

    def _follows_a_number(self, start: int) -> bool:
        return self.text[max(0, start - 2) : start].rstrip()[-1:].isdigit()

    def _closes_a_mark(self, start: int, end: int) -> bool:
        """`outside diameters`, after the last value, may speak of all the pulleys."""
        before = _WORD_BEFORE.search(self.text, max(0, start - 30), start)
        found = before and lexicon().at(self.text, before.start())
        is_basis = found and {"outside", "datum"}.intersection(found[1].keys("marks"))
        return bool(is_basis) and not re.match(r"[ =:]*\d", self.text[end : end + 4])

    def _meanings(self, start: int, end: int, entry: Entry) -> Iterator[Term]:
        text = self.text
        # An abbreviation's full stop ends no sentence.
        is_short = end - start < 6 and re.match(r"\.(?![\d.])", text[end : end + 2])
        dotted = end + bool(is_short and not entry.keys("commands"))
        is_command = bool(entry.keys("commands"))
        for name in entry.keys("labels"):
            if name == "long":
                yield from (Term(start, end, Label(role)) for role in ("length", "center"))
            else:
                yield from self._indexed(Term(start, dotted, Label(name, is_command=is_command)))
        if not entry.keys("labels"):
            is_preposition = "in" in entry.keys("words") and text[end : end + 1] not in ").,"
            for unit in () if is_preposition or text[start] in "'\"" else entry.keys("units"):
                yield Term(start, dotted, Unit(unit))
                return
        yield from (Term(start, dotted, Mark(name)) for name in entry.keys("marks"))
        glue = next((name for use, name in _WORDS.items() if use in entry.keys("words")), None)
        if self.typed[start:end] in ("A", "E", "А") and start and not self.typed.isupper():
            # In mid-sentence a capital was meant as a section, so it is not passed over unsaid.
            glue = "unknown"
        if glue or entry.meanings.keys() == {"commands"}:
            yield Term(start, end, Glue(glue or "filler"))

    def _indexed(self, plain: Term) -> Iterator[Term]:
        """`D1 12` is the first diameter, but `D12` and `D1in` are sizes."""
        label, index = plain.meaning, _INDEX.match(self.text, plain.end)
        if isinstance(label, Label) and label.name == "pulley" and self.dialect.coordinates:
            index = re.compile(r"[ #]*(\d\d?)(?= ?:)").match(self.text, plain.end) or index
        if not (index and isinstance(label, Label) and label.name in _INDEXED):
            yield plain
            return
        is_joined = index[0].isdigit()
        ahead = _VALUE_AHEAD.match(self.text, index.end())
        has_equals = bool(ahead and ahead[0][-1] in "=:")
        if length_unit_at(self.text, index.end()) or not (
            is_joined or has_equals or label.name == "pulley"
        ):
            yield plain
            return
        yield plain._replace(end=index.end(), meaning=replace(label, index=int(index[1])))
        if not has_equals:
            doubt = (Doubt.ASKED if is_joined else Doubt.SAID) if ahead else Doubt.NONE
            yield plain._replace(doubt=doubt)

    def _unknown(self, start: int, end: int) -> list[Term]:
        text, word = self.text, self.text[start:end]
        if word in ("x", "х"):
            return [Term(start, end, Label("x") if self._names_axes else Glue("pause"))]
        is_stuck = text[start - 1 : start].isdigit() or text[end : end + 1].isdigit()
        after_number = self._follows_a_number(start)
        near = lexicon().near(word, after_number=after_number)
        ignored = Term(start, end, Glue("unknown"))
        if not near or not word.isalpha():
            return [
                self._unreadable(start)
                if is_stuck or not word.replace("'", "").isalpha()
                else ignored
            ]
        terms = [Term(start, end, faults.misspelt(self.typed[start:end], near[0].spelling))]
        meant: list[Meaning] = []
        for entry in near[:3]:
            meant += [term.meaning for term in self._meanings(start, end, entry)]
        if not (is_stuck or any(entry.keys("units") for entry in near)):
            meant.append(ignored.meaning)
        usable = (m for m in dict.fromkeys(meant) if not (after_number and isinstance(m, Unit)))
        return terms + [Term(start, end, meaning, Doubt.ASKED) for meaning in usable]

    def _sign(self, start: int) -> list[Term]:
        text, sign = self.text, self.text[start]
        before, after = text[start - 1 : start], text[start + 1 : start + 3]
        if sign in "-+" and re.match(r"\.?\d", after):
            signed = not before.isdigit() if self.dialect.coordinates else before in " \n=:(,;*"
            if signed:
                return [
                    _signed(term, sign)
                    for term in amounts_at(text, start + 1, Dialect(coordinates=True))
                ]
        if sign == "-" and self.dialect.coordinates and re.match(r" ?\.?\d", after):
            return []
        if sign == "*" and after.startswith("*"):
            return []
        if sign == "." and before.isdigit() and after[:1].isdigit():
            return []
        if sign in _SIGNS:
            return [Term(start, start + 1, Glue(_SIGNS[sign]))]
        is_emoji = unicodedata.category(sign) in ("So", "Sk") and ord(sign) > 0x25FF
        return [Term(start, start + 1, Glue("filler"))] if is_emoji else []


def _signed(term: Term, sign: str) -> Term:
    amount = term.meaning
    if sign == "-" and isinstance(amount, Amount):
        amount = replace(amount, number=-amount.number)
    return term._replace(start=term.start - 1, meaning=amount)
