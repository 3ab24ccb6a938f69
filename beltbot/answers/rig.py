"""Pulleys as typed, brought to the line that a section's lengths are measured on."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi

from beltbot.answers.limits import require_length, require_size
from beltbot.catalog.belts import Belt
from beltbot.catalog.sections import Basis, Section, sections
from beltbot.core import chain
from beltbot.core.drive import ROUNDING, BeltTooShort, Drive, solve_center
from beltbot.language import _
from beltbot.question import Question, Refusal, Unfinished
from beltbot.reading.sheet import Sheet, Value, either
from beltbot.reply.formats import at_least, typed
from beltbot.units import Dimension, Measure, is_imperial


class Fitted(Question, frozen=True):
    """A question that may name a section, or one belt of it."""

    belt: Belt | None = None
    basis: Basis | None = None
    """Which diameter was measured; None leaves it to the section's custom."""

    @property
    def trade_unit(self) -> str:
        """For a question with no length in it: the unit that its belt is sold in."""
        return "in" if self.belt and self.belt.section.is_inch_sized else "mm"


@dataclass(frozen=True)
class Wheel:
    diameter: float
    """On the datum, effective or pitch line."""
    outside: float
    teeth: float | None = None
    by_teeth: bool = False

    @property
    def reach(self) -> float:
        """How far from its center nothing else may be."""
        return max(self.diameter, self.outside) / 2


@dataclass(frozen=True)
class Rig:
    section: Section | None = None
    basis: Basis = "datum"
    crossed: bool = False

    @property
    def is_chain(self) -> bool:
        return self.section is not None and self.section.family == "chain"

    @property
    def is_toothed(self) -> bool:
        return self.section is not None and self.section.toothed

    def wheel(self, measure: Measure) -> Wheel:
        require_size(measure)
        section = self.section
        if section and measure.dimension is Dimension.TEETH:
            diameter = measure.value * section.pitch / pi
            if self.is_chain:
                diameter = chain.sprocket_diameter(section.pitch, measure.value)
            return Wheel(diameter, diameter + self._correction(measure), measure.value, True)
        diameter = require_length(measure)
        if self.basis == "outside":
            diameter -= self._correction(measure)
        if diameter <= 0 and section:
            message = _(
                "A {value} pulley is too small for section {section}: it must be over {least}.",
                value=typed(measure),
                section=section.name,
                least=at_least(self._correction(measure), measure.unit),
            )
            raise Refusal("pulley_too_small", message)
        return self.wheel_on_line(diameter, like=measure)

    def wheel_on_line(self, diameter: float, like: Measure) -> Wheel:
        teeth = pi * diameter / self.section.pitch if self.section and self.is_toothed else None
        return Wheel(diameter, diameter + self._correction(like), teeth)

    def as_measured(self, wheel: Wheel) -> float:
        """The diameter of the kind that the person gives."""
        return wheel.outside if self.basis == "outside" else wheel.diameter

    def travel_per_turn(self, wheel: Wheel) -> float:
        """Chain lies on a polygon, so its teeth count, and not its pitch circle."""
        if self.section and wheel.teeth:
            return wheel.teeth * self.section.pitch
        return pi * wheel.diameter

    def length(self, first: Wheel, second: Wheel, center: float) -> float:
        if self.section and self.is_chain and first.teeth and second.teeth:
            pitch = self.section.pitch
            return pitch * chain.links(pitch, first.teeth, second.teeth, center)
        small, large = sorted((first.diameter, second.diameter))
        return Drive(large, small, center, self.crossed).length

    def center(self, first: Wheel, second: Wheel, length: float) -> float:
        """Raises `BeltTooShort` rather than let the pulleys touch."""
        shortest = self.length(first, second, first.reach + second.reach)
        if length < shortest * (1 - ROUNDING):
            raise BeltTooShort("the belt is too short", shortest)
        if self.section and self.is_chain and first.teeth and second.teeth:
            pitch = self.section.pitch
            return chain.center_distance(pitch, first.teeth, second.teeth, length / pitch)
        drive = solve_center(first.diameter, second.diameter, length, crossed=self.crossed)
        return drive.center_distance

    def _correction(self, measure: Measure) -> float:
        return self.section.correction.pick(is_imperial(measure.unit)) if self.section else 0.0


def rig_for(question: Fitted, sizes: Sequence[Measure], crossed: bool = False) -> Rig:
    """Asks for what cannot be told from the sizes: a profile, or which diameter was measured."""
    counted = [size for size in sizes if size.dimension is not Dimension.LENGTH]
    if question.belt is None:
        if counted:
            raise _which_profile(question, counted)
        return Rig(crossed=crossed)
    section = question.belt.section
    if counted and not section.toothed:
        message = _(
            "Section {section} has no teeth, so {value} does not fit. Give the diameters.",
            section=section.name,
            value=typed(counted[0]),
        )
        raise Refusal("value_misplaced", message)
    if crossed and section.toothed:
        raise Refusal("contradiction", _("A toothed belt or a chain cannot run crossed."))
    return Rig(section, question.basis or section.measured, crossed)


def require_pulleys(question: Fitted, rig: Rig, pulleys: Sequence[Measure]) -> None:
    """Toothed pulleys should go by teeth. By diameter, it must be known which diameter."""
    measured = [pulley for pulley in pulleys if pulley.dimension is Dimension.LENGTH]
    if not (measured and rig.is_toothed):
        return
    if rig.is_chain:
        message = _("Give sprockets by their teeth, like `/belt 20T 30T 10in #25`.")
        raise Refusal("teeth_needed", message)
    if question.basis is None:
        message = _(
            "Is {value} over the teeth, or the pitch diameter? Counting teeth is surest: `20T`.",
            value=typed(measured[0]),
        )
        offers = [
            (_("Outside diameters"), question.but(basis="outside")),
            (_("Pitch diameters"), question.but(basis="datum")),
        ]
        raise Refusal("diameter_unclear", message, offers)


def given_belt(question: Fitted, length: Measure | None) -> Belt | None:
    """The belt that was named, by its marking or by its teeth or links."""
    if question.belt and length and length.dimension is not Dimension.LENGTH:
        return question.belt.but(size=length.value)
    return question.belt if question.belt and question.belt.size else None


def _which_profile(question: Fitted, counted: Sequence[Measure]) -> Refusal:
    in_links = any(measure.dimension is Dimension.LINKS for measure in counted)
    families = ("chain",) if in_links else ("timing", "chain")
    offers = [
        (section.name, question.but(belt=Belt(key=key)))
        for key, section in sections().items()
        if section.family in families
    ]
    message = _("Teeth alone give no size. Which belt or chain is it? Tap it, or add it: `GT2`.")
    return Unfinished("section_missing", message, offers)


def take_belt(sheet: Sheet) -> tuple[Belt | None, Basis | None, Value | None]:
    """The section or marking on a sheet, which diameter was measured, and the marking's value."""
    marking, section = sheet.take_one(lambda value: value.belt is not None), sheet.take_section()
    if marking and marking.belt and section and section.key != marking.belt.key:
        raise either(marking.text, section.name)
    mark = sheet.take_mark("outside", "datum")
    basis: Basis | None = None if not mark else "outside" if mark == "outside" else "datum"
    return marking.belt if marking else section, basis, marking
