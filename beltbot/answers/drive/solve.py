"""A two-pulley question to its numbers, or to a refusal that names the nearest thing that works."""

from dataclasses import dataclass, replace
from math import degrees, floor, tau
from typing import Any, Literal

from beltbot.answers import allowances, ordering, running
from beltbot.answers.drive.question import DriveQuestion, typed_unit
from beltbot.answers.kind import verdict
from beltbot.answers.limits import LARGEST_M, require_length, require_size, require_solved
from beltbot.answers.rig import Rig, Wheel, given_belt, require_pulleys, rig_for
from beltbot.catalog.belts import Belt, within
from beltbot.core.drive import (
    ROUNDING,
    BeltTooLong,
    BeltTooShort,
    CentersTooClose,
    Drive,
    solve_diameter,
    solve_length,
)
from beltbot.language import _
from beltbot.question import Refusal, Unfinished
from beltbot.reading.choice import Verdict
from beltbot.reply.formats import at_least, at_most, typed
from beltbot.units import Dimension, Measure, size

# The longest belt that the largest pulleys and distance make.
_LONGEST_BELT_M = 6 * LARGEST_M
Unknown = Literal["length", "center", "diameter"]


@dataclass(frozen=True)
class Solved:
    question: DriveQuestion
    rig: Rig
    wheels: tuple[Wheel, Wheel]
    """In the order typed."""
    drive: Drive
    length: float
    unknown: Unknown
    given: Belt | None
    order: ordering.Order | None = None
    fitting: list[Belt] | None = None
    cut: allowances.Cut | None = None
    motion: running.Motion | None = None

    @property
    def large_place(self) -> int:
        return 0 if self.wheels[0].diameter > self.wheels[1].diameter else 1

    @property
    def large(self) -> Wheel:
        return self.wheels[self.large_place]

    @property
    def small(self) -> Wheel:
        return self.wheels[1 - self.large_place]

    @property
    def driver_place(self) -> int:
        return 1 - self.large_place if self.question.driver is None else self.question.driver

    @property
    def least_center(self) -> float:
        return self.large.reach + self.small.reach

    @property
    def overlaps(self) -> bool:
        return self.drive.center_distance < self.least_center * (1 - ROUNDING)

    @property
    def teeth_in_mesh(self) -> int | None:
        teeth = self.small.teeth
        return floor(round(teeth) * self.drive.small_wrap / tau + 1e-9) if teeth else None

    @property
    def placing(self) -> ordering.Placing:
        return ordering.at_centers(self.rig, *self.wheels, self.drive.center_distance)

    def center_as_typed(self) -> Measure:
        unit = typed_unit(self.question)
        return Measure(value=self.drive.center_distance / size(unit), unit=unit)

    def values(self) -> dict[str, Any]:
        drive, section = self.drive, self.rig.section
        values: dict[str, Any] = {
            "large_diameter_m": drive.large_diameter,
            "small_diameter_m": drive.small_diameter,
            "center_distance_m": drive.center_distance,
            "length_m": self.length,
            "straight_length_m": drive.straight_length,
            "large_arc_m": drive.large_arc,
            "small_arc_m": drive.small_arc,
            "alpha_deg": degrees(drive.alpha),
            "large_wrap_deg": degrees(drive.large_wrap),
            "small_wrap_deg": degrees(drive.small_wrap),
            "approximate_length_m": drive.approximate_length,
        }
        if self.given:
            values["name"] = ordering.belt_name(self.given)
        if section and section.toothed:
            count = self.given.size if self.given else self.length / section.pitch
            values["links" if self.rig.is_chain else "belt_teeth"] = count
            values["teeth_in_mesh"] = self.teeth_in_mesh
        if self.fitting is not None:
            values["fitting"] = list(map(ordering.belt_name, self.fitting))
        for part in (self.order, self.cut, self.motion):
            values |= part.values() if part else {}
        return values


def judge(question: DriveQuestion) -> Verdict:
    solved = solve(question)
    section = question.belt and question.belt.key
    return verdict(solved.values(), section, overlaps=solved.overlaps)


def solve(question: DriveQuestion) -> Solved:
    solved = _geometry(question)
    drive, rig = solved.drive, solved.rig
    span = drive.straight_length / 2

    def faces(thickness: float) -> tuple[float, float]:
        centerline, outside = (
            Drive(
                drive.large_diameter + t,
                drive.small_diameter + t,
                drive.center_distance,
                drive.crossed,
            )
            for t in (thickness, 2 * thickness)
        )
        return (
            centerline.length + solved.length - drive.length,
            outside.length + solved.length - drive.length,
        )

    room = drive.small_diameter
    if drive.crossed:
        room = min(room, (drive.center_distance - solved.least_center) / 2)
    driver, driven = solved.wheels[solved.driver_place], solved.wheels[1 - solved.driver_place]
    order = None
    if question.belt and not solved.given:
        order = ordering.order(question.belt, solved.length, solved.placing)
    return replace(
        solved,
        order=order,
        fitting=_fitting(solved),
        cut=allowances.cut(question.allowances, solved.length, span, room, faces),
        motion=running.motion(question.running, rig, driver, driven, drive.small_wrap, span),
    )


def _geometry(question: DriveQuestion) -> Solved:
    pulleys, length = question.pulleys, question.length
    for pulley in pulleys:
        require_size(pulley)
    if question.center:
        require_length(question.center)
    if length and length.dimension is Dimension.LENGTH:
        require_length(length, _LONGEST_BELT_M)
    elif length:
        require_size(length)
    rig = rig_for(question, [*pulleys, *filter(None, [length])], question.crossed)
    require_pulleys(question, rig, pulleys)
    given = given_belt(question, length)
    belt_length = given.length if given else length.si if length else None
    wheels = list(map(rig.wheel, pulleys))
    unknown: Unknown
    if len(wheels) == 2 and question.center and belt_length is None:
        unknown, center = "length", _center(question, question.center, wheels)
        _require_room(question, question.center, wheels, center)
        belt_length = rig.length(wheels[0], wheels[1], center)
    elif len(wheels) == 2 and belt_length and not question.center:
        unknown, center = "center", _solved_center(question, rig, wheels, belt_length, given)
    elif len(wheels) == 1 and belt_length and question.center:
        unknown, center = "diameter", question.center.si
        wheels.append(_solved_wheel(question, rig, wheels[0], center, belt_length, given))
    else:
        raise overdetermined(question)
    small, large = sorted(wheel.diameter for wheel in wheels)
    drive = Drive(large, small, center, question.crossed)
    return Solved(question, rig, (wheels[0], wheels[1]), drive, belt_length, unknown, given)


def overdetermined(question: DriveQuestion) -> Refusal:
    message = _(
        "That gives both the center distance and the belt. Leave out the one to be worked out."
    )
    offers = [question.without_belt(), question.but(center=None, is_gap=False)]
    return Refusal("too_many_values", message, [(None, offer) for offer in offers])


def _center(question: DriveQuestion, center: Measure, wheels: list[Wheel]) -> float:
    """A range is solved at its middle."""
    middle = (center.value + (question.center_upto or center.value)) / 2 * size(center.unit)
    return middle + (sum(wheel.outside for wheel in wheels) / 2 if question.is_gap else 0)


def _require_room(
    question: DriveQuestion, typed_center: Measure, wheels: list[Wheel], center: float
) -> None:
    try:
        solve_length(wheels[0].diameter, wheels[1].diameter, center, crossed=question.crossed)
    except CentersTooClose:
        first, second = map(typed, question.pulleys)
        message = _(
            "{first} and {second} pulleys cannot be {distance} apart. "
            "Their centers must be more than {least} apart.",
            first=first,
            second=second,
            distance=typed(typed_center),
            least=at_least(wheels[0].reach + wheels[1].reach, typed_center.unit),
        )
        raise Refusal("centers_too_close", message) from None


def _belt_text(question: DriveQuestion, given: Belt | None) -> str:
    return (
        ordering.shown_name(given) if given else typed(question.length) if question.length else ""
    )


def too_short(belt: str, pulleys: tuple[Measure, Measure], least: float, unit: str) -> Refusal:
    message = _(
        "A {belt} belt cannot go round {first} and {second} pulleys. "
        "With the pulleys touching it takes {least}.",
        belt=belt,
        first=typed(pulleys[0]),
        second=typed(pulleys[1]),
        least=at_least(least, unit),
    )
    return Refusal("belt_too_short", message)


def _solved_center(
    question: DriveQuestion, rig: Rig, wheels: list[Wheel], length: float, given: Belt | None
) -> float:
    unit = question.length.unit if question.length and not given else typed_unit(question)
    try:
        center = rig.center(wheels[0], wheels[1], length)
    except BeltTooShort as short:
        pulleys = question.pulleys[0], question.pulleys[1]
        raise too_short(_belt_text(question, given), pulleys, short.limit, unit) from None
    require_solved(center, unit)
    return center


def _solved_wheel(
    question: DriveQuestion,
    rig: Rig,
    known: Wheel,
    center: float,
    length: float,
    given: Belt | None,
) -> Wheel:
    if question.is_gap or question.center_upto or rig.is_chain:
        message = _("For this I need both pulleys. Add the other one, and leave out the belt.")
        raise Refusal("pulley_missing", message)
    unit, pulley = typed_unit(question), question.pulleys[0]
    facts = {"pulley": typed(pulley), "belt": _belt_text(question, given)}
    try:
        drive = solve_diameter(known.diameter, center, length, crossed=question.crossed)
    except CentersTooClose as close:
        message = _(
            "Beside a {pulley} pulley, the centers must be more than {least} apart.",
            least=at_least(close.limit, unit),
            pulley=facts["pulley"],
        )
        raise Refusal("centers_too_close", message) from None
    except BeltTooShort as short:
        message = _(
            "A {belt} belt is too short for a {pulley} pulley at these centers, whatever the "
            "other pulley. It takes more than {least}.",
            least=at_least(short.limit, unit),
            **facts,
        )
        raise Refusal("belt_too_short", message) from None
    except BeltTooLong as long:
        message = _(
            "A {belt} belt is too long for these centers: the other pulley would hit the "
            "{pulley} one. The longest that fits is {most}.",
            most=at_most(long.limit, unit),
            **facts,
        )
        raise Refusal("belt_too_long", message) from None
    is_larger = drive.small_diameter == known.diameter
    other = drive.large_diameter if is_larger else drive.small_diameter
    require_solved(other, unit)
    return rig.wheel_on_line(other, like=pulley)


def _fitting(solved: Solved) -> list[Belt] | None:
    """Every belt that fits within a range of centers."""
    question, rig = solved.question, solved.rig
    near, far = question.center, question.far_center
    if not (near and far):
        return None
    require_length(far)
    if not question.belt:
        message = _(
            "For a range of centers I need the belt's section, like `A`, `SPZ` or `GT2`. "
            "Or take one end:"
        )
        offers = [(None, question.but(center=end, center_upto=None)) for end in (near, far)]
        raise Unfinished("section_missing", message, offers)
    shortest, longest = (
        rig.length(*solved.wheels, max(end.si, solved.least_center)) for end in (near, far)
    )
    return within(question.belt, shortest, longest)
