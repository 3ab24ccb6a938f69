"""Sections and markings as terms. Many look like labels, amounts or words: `C60`, `5M`, `a`."""

import re
from collections.abc import Iterator
from functools import cached_property

from beltbot.catalog.belts import Belt
from beltbot.catalog.markings import Found, find
from beltbot.language import _
from beltbot.reading import faults
from beltbot.reading.amounts import amounts_at, unit_at
from beltbot.reading.lexicon import Entry, lexicon
from beltbot.reading.roles import ALLOWANCES
from beltbot.reading.terms import Amount, Dialect, Doubt, Fault, Glue, Term
from beltbot.reply.formats import amount
from beltbot.units import LENGTH_UNITS

_TEETH = re.compile(r"\d[ -]?([^\W\d_]+)|\b(z)[12]? ?=")
_NUMBER = re.compile(r"(?<![\w#.,/])\d")
_WORD_BEFORE = re.compile(r"([^\W\d_]+)[ :=-]*$")
# After a marking, La is the outside length, and not the Spanish article.
_OTHER_LENGTH = re.compile(r" la\b(?! [^\W\d_])")
_GAP = re.compile(r"[ ,;:.()\n-]*")


class BeltReader:
    def __init__(self, typed: str, text: str, dialect: Dialect) -> None:
        self._typed, self._text, self._dialect = typed, text, dialect

    def among(self, others: list[Term], start: int) -> list[Term]:
        """The terms that begin here: any belts, and the others with the doubt that belts cast."""
        terms: list[Term] = []
        for found in find(self._text, start):
            if weighed := self._weigh(found, start):
                doubt, cast = weighed
                if len(found.belts) > 1 and (doubt, cast) == (Doubt.NONE, Doubt.SAID):
                    # The question of which belt it is must not be got round by dropping it.
                    cast = Doubt.ASKED
                terms = [
                    term._replace(doubt=max(term.doubt, cast or Doubt.NONE))
                    if term.end < found.end and doubt is Doubt.NONE
                    else term
                    for term in terms
                ]
                terms += self._terms(found, start, doubt)
                others = [
                    other._replace(doubt=max(other.doubt, cast))
                    for other in others
                    if cast is not None and not _is_noise(other, doubt)
                ]
        return sorted([*terms, *others], key=lambda term: term.doubt)

    def _terms(self, found: Found, start: int, doubt: Doubt) -> Iterator[Term]:
        if found.belts[0].size and (other := _OTHER_LENGTH.match(self._text, found.end)):
            word = self._typed[found.end : other.end()].strip()
            yield Term(start, other.end(), faults.refused_word("foreign_measure", word), doubt)
            return
        if len(found.belts) == 1:
            yield Term(start, found.end, found.belts[0], doubt)
            return
        fault = faults.look_alike(
            self._typed[start : found.end], list(map(_told_apart, found.belts))
        )
        yield Term(start, found.end, fault, doubt)
        yield from (Term(start, found.end, belt, Doubt.ASKED) for belt in found.belts)

    def _weigh(self, found: Found, start: int) -> tuple[Doubt, Doubt | None] | None:
        """The doubt on a belt, and on other readings (None rules them out); None if no belt."""
        written = self._text[start : found.end]
        name, has_size = found.written_section, found.belts[0].size is not None
        if not has_size:
            if len(written) == 1:
                return self._weigh_letter(start)
            return self._weigh_section(written, start)
        if unit_at(self._text, found.end + 1) and self._text[found.end] == " ":
            return None
        is_everything = not (self._text[:start] or self._text[found.end :].strip(" .?!"))
        if is_everything and not self._dialect.fragment:
            return Doubt.NONE, None
        entry = lexicon().exactly(name)
        if entry and entry.keys("labels"):
            expected = self._has_teeth if found.size_first else self._dialect.wants_belt
            if not expected:
                return Doubt.SAID, Doubt.NONE
            return Doubt.NONE, Doubt.NONE if "diameter" in entry.keys("labels") else Doubt.ASKED
        if " " not in written or not written.replace(" ", "", 1).replace(name, "", 1).isdigit():
            return Doubt.NONE, None
        # With a space in it, it may be a distance beside a section.
        if self._dialect.wants_belt:
            return Doubt.NONE, Doubt.NONE if entry and self._typed[start].islower() else Doubt.SAID
        if found.size_first or (entry and self._typed[start].islower()):
            return Doubt.SAID, Doubt.NONE
        return Doubt.NONE, Doubt.NONE

    def _weigh_section(self, written: str, start: int) -> tuple[Doubt, Doubt | None]:
        if written[:-1].isdigit() and written[-1] in "mм":
            if not self._has_teeth:
                return Doubt.SAID, Doubt.NONE
            capital = self._typed[start + len(written) - 1].isupper()
            return Doubt.NONE, Doubt.SAID if capital else Doubt.NONE
        if written[0].isdigit() and written[-1] in "blв":
            return Doubt.NONE, Doubt.SAID
        return Doubt.NONE, Doubt.SAID if " " in written else None

    def _weigh_letter(self, start: int) -> tuple[Doubt, Doubt | None] | None:
        """A lone letter is a section beside a word such as `section`, or after the last length."""
        text = self._text
        phrase = lexicon().at(text, start)
        if phrase and phrase[0] > start + 1 and phrase[1].keys("labels"):
            return None
        entry = lexicon().exactly(text[start])
        is_label = bool(entry and entry.keys("labels"))
        if re.match(r" ?[=?]" if is_label else " ?=", text[start + 1 : start + 3]):
            return None
        before = _WORD_BEFORE.search(text, max(0, start - 30), start)
        preceding = before and lexicon().at(text, before.start())
        following = self._entry_after(start + 1)
        if preceding and "section" in preceding[1].keys("marks"):
            return Doubt.NONE, Doubt.SAID
        is_word = bool(entry and entry.keys("words")) and self._typed[start].islower()
        beside_mark = bool(following and following.keys("marks"))
        if beside_mark and not is_word and following and "section" in following.keys("marks"):
            return Doubt.NONE, Doubt.SAID
        if text[start] == "l" and not self._has_teeth:
            return None
        is_last = not self._length_follows(start + 1)
        if is_word:
            at_end = not text[start + 1 :].strip(" .!?")
            is_last = is_last and (at_end or beside_mark or self._option_follows(start))
        if is_last and (self._dialect.fragment or self._first_digit < start):
            if is_label and self._labels_follow_values():
                return Doubt.SAID, Doubt.NONE
            return Doubt.NONE, Doubt.SAID
        if not (is_word or is_label) and (
            beside_mark or (preceding and preceding[1].keys("marks"))
        ):
            return Doubt.NONE, Doubt.SAID
        return (Doubt.NONE, None) if len(text) == 1 else None

    def _entry_after(self, place: int) -> Entry | None:
        gap = _GAP.match(self._text, place)
        found = lexicon().at(self._text, gap.end() if gap else place)
        return found[1] if found else None

    def _option_follows(self, start: int) -> bool:
        """`20in a to mm` names a section; in Spanish and Portuguese `a 1750rpm` does not."""
        following = self._entry_after(start + 1)
        if following:
            return bool(
                {"to", "in", *ALLOWANCES} & {*following.keys("words"), *following.keys("labels")}
            )
        return self._text.startswith(",", start + 1)

    def _length_follows(self, place: int) -> bool:
        """Whether a length is still to come, other than an allowance such as `sag 5mm`."""
        text = self._text
        for number in (number for number in self._numbers if number.start() >= place):
            terms = amounts_at(text, number.start(), Dialect())
            meaning = min(terms, key=lambda term: term.doubt).meaning if terms else None
            if isinstance(meaning, Amount) and meaning.unit in (None, "teeth", *LENGTH_UNITS):
                word = _WORD_BEFORE.search(text, max(place, number.start() - 30), number.start())
                found = word and lexicon().at(text, word.start())
                labels = found[1].keys("labels") if found else []
                return not ALLOWANCES.intersection(labels)
        return False

    @cached_property
    def _numbers(self) -> list[re.Match[str]]:
        return list(_NUMBER.finditer(self._text))

    @cached_property
    def _first_digit(self) -> int:
        digit = re.search(r"\d", self._text)
        return digit.start() if digit else len(self._text)

    @cached_property
    def _has_teeth(self) -> bool:
        for match in _TEETH.finditer(self._text):
            if match[2] or (unit_at(self._text, match.start(1)) or (0, ""))[1] == "teeth":
                return True
        return self._dialect.fragment

    def _labels_follow_values(self) -> bool:
        """Whether the message opens like `12in D 8in d`."""
        first = amounts_at(self._text, 0, Dialect()) if self._text[0].isdigit() else []
        following = self._entry_after(first[0].end) if first else None
        has_equals = "=" in self._text or ":" in self._text
        return bool(following and following.keys("labels")) and not has_equals


def _is_noise(other: Term, doubt_on_belt: Doubt) -> bool:
    """What is undoubtedly a belt is no unknown word."""
    is_unknown = isinstance(other.meaning, Fault) or other.meaning == Glue("unknown")
    return doubt_on_belt is Doubt.NONE and is_unknown


def _told_apart(belt: Belt) -> str:
    section = belt.section
    if section.width:
        return _("{name} (top width {width})", name=belt.name, width=amount(section.width, "mm"))
    if belt.size:
        return f"{belt.name} ({amount(belt.length, 'in')})"
    return _("{name} (pitch {pitch})", name=belt.name, pitch=amount(section.pitch, "mm"))
