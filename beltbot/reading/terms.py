"""The pieces that a message is read as."""

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from beltbot.catalog.belts import Belt


class Doubt(IntEnum):
    NONE = 0
    SAID = 1
    """Taken if nothing likelier is possible, and then the answer says how the text was read."""
    ASKED = 2
    """Never taken, only offered on a button."""


@dataclass(frozen=True)
class Dialect:
    """What a command expects, as far as that changes how its text splits."""

    wants_belt: bool = False
    ranges: bool = False
    coordinates: bool = False
    most_values: int = 14
    fragment: bool = False
    """The text changes an earlier question, so it is not one by itself."""


@dataclass(frozen=True, slots=True)
class Amount:
    number: float
    unit: str | None = None
    upto: float | None = None
    lead: str | None = None
    """The first unit of a compound, which is held in its second."""


@dataclass(frozen=True, slots=True)
class Label:
    name: str
    index: int | None = None
    is_command: bool = False


@dataclass(frozen=True, slots=True)
class Mark:
    name: str


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit with no number before it."""

    name: str


@dataclass(frozen=True, slots=True)
class Target:
    unit: str
    also_typed: bool


@dataclass(frozen=True, slots=True)
class Glue:
    """`pause`, `break`, `equals`, `query`, `ask`, `at`, `to`, `filler` or `unknown`."""

    name: str


@dataclass(frozen=True, slots=True)
class Fault:
    code: str
    message: str


Meaning = Amount | Belt | Label | Mark | Unit | Target | Glue | Fault


class Term(NamedTuple):
    start: int
    end: int
    meaning: Meaning
    doubt: Doubt = Doubt.NONE
    point: str = ""
    """The decimal mark that the message must use for this term to be read so."""

    @property
    def is_value(self) -> bool:
        meaning = self.meaning
        return type(meaning) is Amount or (type(meaning) is Belt and meaning.size is not None)


class Cost(NamedTuple):
    """How unlikely a reading is. `rank` orders the readings that raise equal doubt."""

    asked: int = 0
    said: int = 0
    rank: int = 0

    def plus(self, doubt: Doubt = Doubt.NONE, rank: int = 0) -> "Cost":
        asked, said = self.asked + (doubt is Doubt.ASKED), self.said + (doubt is Doubt.SAID)
        return Cost(asked, said, self.rank + rank)
