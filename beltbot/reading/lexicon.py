"""The words of every shipped language, and the ones that an unknown word may be a slip for."""

import re
import tomllib
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache
from itertools import takewhile
from operator import eq

from beltbot import language
from beltbot.reading.text import fold

WORD = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)?")
_LONGEST_WORD = 30
# Shorter words lie one letter from too many others; only swapped letters count as a slip in them.
_SHORTEST_MISSPELT = 5


@dataclass
class Entry:
    """A word or phrase, and what it means in each table of `words.toml` that lists it."""

    spelling: str
    meanings: dict[str, list[str]] = field(default_factory=dict)

    def keys(self, table: str) -> list[str]:
        return self.meanings.get(table, [])


class Lexicon:
    def __init__(self) -> None:
        self._phrases: dict[str, Entry] = {}
        self._stems: dict[str, Entry] = {}
        for code in language.codes():
            self._add(tomllib.loads((language.LOCALES / code / "words.toml").read_text("utf-8")))
        self._by_opening = defaultdict(list)
        for phrase in sorted(self._phrases, key=len, reverse=True):
            self._by_opening[_opening(phrase, 0)].append(phrase)
        self._stem_lengths = sorted({len(stem) for stem in self._stems}, reverse=True)
        self._by_omission = defaultdict(list)
        for word, entry in (*self._phrases.items(), *self._stems.items()):
            if word.isalpha() and entry.meanings.keys() & {"units", "labels", "marks"}:
                for shortened in _omissions(word):
                    self._by_omission[shortened].append((word, entry))

    def _add(self, tables: dict[str, dict[str, str]]) -> None:
        for table, lists in tables.items():
            for key, listed in lists.items():
                for spelling in (" ".join(item.split()) for item in listed.split(",")):
                    entries = self._stems if spelling.endswith("*") else self._phrases
                    entry = entries.setdefault(
                        fold(spelling.rstrip("*")), Entry(spelling.replace("*", "…"))
                    )
                    if key not in entry.meanings.setdefault(table, []):
                        entry.meanings[table].append(key)

    def exactly(self, word: str) -> Entry | None:
        return self._phrases.get(word)

    def at(self, text: str, start: int) -> tuple[int, Entry] | None:
        """The longest entry that begins here in a folded text, and where it ends."""
        opening = _opening(text, start)
        for phrase in self._by_opening.get(opening, ()):
            end = start + len(phrase)
            if text.startswith(phrase, start) and not _continues(phrase[-1], text[end : end + 1]):
                return end, self._phrases[phrase]
        for length in self._stem_lengths:
            if entry := self._stems.get(opening[:length]):
                return start + len(opening), entry
        return None

    def near(self, word: str, *, after_number: bool = False) -> list[Entry]:
        """The meaningful words that are one slip away from this one."""
        if not 1 < len(word) <= _LONGEST_WORD:
            return []
        found: dict[str, Entry] = {}
        openings = (word[:n] for n in self._stem_lengths if _SHORTEST_MISSPELT < n < len(word))
        for typed in (word, *openings):
            for shortened in _omissions(typed):
                for known, entry in self._by_omission.get(shortened, ()):
                    lenient = len(typed) >= _SHORTEST_MISSPELT or (
                        after_number and len(known) > 1 and "units" in entry.meanings
                    )
                    if (typed == word or known in self._stems) and _is_slip(typed, known, lenient):
                        found[known] = entry
        return [found[known] for known in sorted(found, key=lambda k: sorted(k) != sorted(word))]


@cache
def lexicon() -> Lexicon:
    return Lexicon()


def _opening(text: str, start: int) -> str:
    word = WORD.match(text, start)
    return word[0] if word else text[start : start + 1]


def _continues(last: str, following: str) -> bool:
    return (last.isalpha() and following.isalpha()) or (last.isdigit() and following.isdigit())


def _omissions(word: str) -> list[str]:
    return [word, *(word[:place] + word[place + 1 :] for place in range(len(word)))]


def _is_slip(typed: str, known: str, lenient: bool) -> bool:
    """Whether a letter is doubled, two are swapped or, if lenient, one is wrong, lost or added."""
    same = sum(takewhile(bool, map(eq, typed, known)))
    a, b = typed[same:], known[same:]
    if len(known) > 2 and a[1:] == b and a[:1] == typed[same - 1 : same]:
        return True
    if len(typed) > 2 and len(a) > 1 and a[1::-1] + a[2:] == b:
        return True
    return lenient and (a[1:] in (b, b[1:]) or a == b[1:])
