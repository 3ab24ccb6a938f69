"""A drive in motion: its speeds, its tensions, and how to set the tension on the machine."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import radians, tau

from pydantic import FiniteFloat

from beltbot.answers.limits import require_quantity
from beltbot.answers.rig import Rig, Wheel
from beltbot.core.forces import (
    DEFLECTION_PER_SPAN,
    Tensions,
    groove_grip,
    least_tensions,
    span_frequency,
)
from beltbot.language import _
from beltbot.question import Data, Refusal, Unfinished
from beltbot.reading.lengths import as_typed
from beltbot.reading.sheet import Sheet, Value
from beltbot.reply.formats import brief, typed
from beltbot.units import Dimension, Measure

# Common figures, and stated in the answer: real grooves vary with the pulley's size.
GROOVE_ANGLES = {"v": radians(38), "ribbed": radians(40)}
_FRICTIONS = (0.01, 2)
_LEAST_WRAP = radians(1)
DRIVEN_LABELS = frozenset({"driven", "machine"})


class Running(Data, frozen=True):
    speed: Measure | None = None
    """Of the driver, or of the belt."""
    of_driven: bool = False
    power: Measure | None = None
    friction: FiniteFloat | None = None
    mass: Measure | None = None
    tension: Measure | None = None
    tensioning: bool = False
    """The word `tension` came without a value."""

    def summary(self) -> Iterator[str]:
        yield from (typed(measure) for measure in (self.speed, self.power, self.mass) if measure)
        if self.friction is not None:
            yield _("friction {value}", value=brief(self.friction))
        if self.tension:
            yield _("tension {value}", value=typed(self.tension))


def is_of_driven(speed: Value, sheet: Sheet) -> bool:
    """By its own label, or by its place: `driven 8in 900rpm, driver 4in`."""
    if speed.labels:
        return bool(speed.labels & DRIVEN_LABELS)
    place = sheet.values.index(speed)
    after_driven = place > 0 and bool(sheet.values[place - 1].labels & DRIVEN_LABELS)
    return after_driven and any("driver" in value.labels for value in sheet.values[place:])


def take_running(sheet: Sheet, earlier: Running) -> Running:
    def take(*dimensions: Dimension) -> Value | None:
        return sheet.take_one(lambda value: value.dimension in dimensions)

    changes: dict[str, object] = {}
    if speed := take(Dimension.ROTATION, Dimension.SPEED):
        changes |= {"speed": as_typed(speed), "of_driven": is_of_driven(speed, sheet)}
    for name, measured in (("power", Dimension.POWER), ("mass", Dimension.MASS_PER_LENGTH)):
        if value := take(measured):
            changes[name] = as_typed(value)
    if friction := sheet.take_one(lambda value: value.role == "friction"):
        changes["friction"] = friction.amount.number
    if tension := sheet.take_one(lambda value: value.role == "tension"):
        if not tension.amount.unit:
            message = _("Give the tension a unit, like `tension 300N` or `tension 70lbf`.")
            raise Refusal("unit_missing", message)
        changes["tension"] = as_typed(tension)
    if "tension" in sheet.topics:
        changes["tensioning"] = True
    return earlier.but(**changes) if changes else earlier


@dataclass(frozen=True)
class Speeds:
    """Rotations are in turns a second."""

    belt: float
    driver: float
    driven: float | None

    def values(self) -> dict[str, float]:
        values = {"belt_speed_m_s": self.belt}
        if self.driven:
            values |= {"driven_rpm": self.driven * 60, "ratio": self.driver / self.driven}
        return values


@dataclass(frozen=True)
class Motion:
    given: Running
    span: float
    speeds: Speeds | None = None
    pull: float | None = None
    torque: float | None = None
    tensions: Tensions | None = None
    mass: float | None = None
    frequency: float | None = None

    @property
    def deflection(self) -> float | None:
        given = self.given
        asked = given.tension or given.power or given.mass or given.tensioning
        return self.span * DEFLECTION_PER_SPAN if asked else None

    def values(self) -> dict[str, float]:
        tensions = self.tensions
        found = {
            "effective_pull_n": self.pull,
            "tight_side_n": tensions and tensions.tight,
            "slack_side_n": tensions and tensions.slack,
            "shaft_load_n": tensions and tensions.shaft_load,
            "deflection_m": self.deflection,
            "span_frequency_hz": self.frequency,
        }
        speeds = self.speeds.values() if self.speeds else {}
        return speeds | {key: value for key, value in found.items() if isinstance(value, float)}


def speeds_of(speed: Measure, of_driven: bool, driver: float, driven: float | None) -> Speeds:
    """`driver` and `driven` are how far each moves the belt in one turn."""
    belt = require_quantity(speed)
    if speed.dimension is Dimension.ROTATION:
        belt *= driven if of_driven and driven else driver
    return Speeds(belt, belt / driver, belt / driven if driven else None)


def motion(
    given: Running, rig: Rig, driver: Wheel, driven: Wheel | None, wrap: float, span: float
) -> Motion | None:
    """`wrap` is that of the pulley on which the belt would slip first."""
    if given.is_blank:
        return None
    _require_together(given, rig, wrap)
    section = rig.section
    mass = require_quantity(given.mass) if given.mass else section.mass if section else None
    speeds = pull = torque = tensions = frequency = None
    if given.speed:
        per_turn = rig.travel_per_turn
        driven_turn = per_turn(driven) if driven else None
        speeds = speeds_of(given.speed, given.of_driven, per_turn(driver), driven_turn)
    if speeds and given.power:
        power = require_quantity(given.power)
        pull, torque = power / speeds.belt, power / (tau * speeds.driver)
        if grip := given.friction:
            if section:
                grip = groove_grip(grip, GROOVE_ANGLES[section.family])
            tensions = least_tensions(pull, grip, wrap, (mass or 0) * speeds.belt**2)
    if given.tension:
        tension = require_quantity(given.tension)
        frequency = span_frequency(tension, mass, span) if mass and span else None
    return Motion(given, span, speeds, pull, torque, tensions, mass, frequency)


def _require_together(given: Running, rig: Rig, wrap: float) -> None:
    if given.power and not given.speed:
        message = _(
            "To work with {power} I need the speed too. Add it, like `1450rpm`.",
            power=typed(given.power),
        )
        raise Unfinished("speed_missing", message)
    if given.friction is None:
        return
    if rig.is_toothed:
        raise Refusal(
            "value_misplaced", _("A toothed drive does not grip by friction. Leave it out.")
        )
    if not _FRICTIONS[0] <= given.friction <= _FRICTIONS[1]:
        message = _(
            "Friction {value} will not do. Send {least} to {most}, like `friction 0.35`.",
            value=brief(given.friction),
            least=brief(_FRICTIONS[0]),
            most=brief(_FRICTIONS[1]),
        )
        raise Refusal("past_limit", message)
    if not given.power:
        message = _("Friction counts only with power and speed. Add them, like `3kW 1450rpm`.")
        raise Unfinished("power_missing", message)
    if wrap < _LEAST_WRAP:
        raise Refusal("no_wrap", _("The belt barely touches the driver, so it cannot grip."))
