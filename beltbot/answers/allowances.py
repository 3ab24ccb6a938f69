"""Thickness, sag, stretch and splice: from the length round the pulleys to the length to cut."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from beltbot.answers.limits import require_length
from beltbot.catalog.fitting import figures
from beltbot.core.belting import sag_extra, unstretched
from beltbot.language import N_, _, row_label
from beltbot.question import Data, Refusal
from beltbot.reading.lengths import Lengths, as_typed
from beltbot.reading.sheet import Sheet, Value
from beltbot.reply.formats import Format, amount, at_most, brief, typed
from beltbot.reply.model import Table
from beltbot.units import Dimension, Measure

_MOST_STRETCH = 0.3
# Deeper than this share of the span, a hanging belt is no longer close to a parabola.
_MOST_SAG = 0.15
_GROWTH = 0.01


class Allowances(Data, frozen=True):
    thickness: Measure | None = None
    sag: Measure | None = None
    stretch: Measure | None = None
    splice: Measure | None = None

    def summary(self) -> Iterator[str]:
        if self.thickness:
            yield _("thickness {value}", value=typed(self.thickness))
        if self.sag:
            yield _("sag {value}", value=typed(self.sag))
        if self.stretch:
            yield _("stretch {value}", value=typed(self.stretch))
        if self.splice:
            yield _("splice {value}", value=typed(self.splice))


class TypedAllowances:
    """The allowances on a sheet, before their units are settled."""

    def __init__(self, sheet: Sheet) -> None:
        def take(role: str) -> Value | None:
            return sheet.take_one(lambda value: value.role == role)

        self._lengths = {role: take(role) for role in ("thickness", "sag", "splice")}
        self._stretch = take("stretch")
        self.values = list(self._lengths.values())

    def over(self, earlier: Allowances, lengths: Lengths) -> Allowances:
        changes = {role: lengths[value] for role, value in self._lengths.items() if value}
        if self._stretch:
            changes["stretch"] = as_typed(self._stretch, "%")
        return earlier.but(**changes) if changes else earlier


@dataclass(frozen=True)
class Cut:
    allowances: Allowances
    bare: float
    centerline: float
    outside: float
    sag: float
    slack: float
    length: float

    @property
    def is_the_answer(self) -> bool:
        given = self.allowances
        return bool(given.sag or given.stretch or given.splice)

    def values(self) -> dict[str, float]:
        faces = {"centerline_length_m": self.centerline, "outside_length_m": self.outside}
        return {**faces, "cut_length_m": self.length}

    def table(self, form: Format) -> Table:
        given, rows = self.allowances, []
        if given.thickness:
            rows += [
                (row_label("Thickness"), typed(given.thickness)),
                (row_label("Inside length"), form.length(2 * self.centerline - self.outside)),
                (row_label("Outside length"), form.length(self.outside)),
                (row_label("Centerline"), form.length(self.centerline)),
            ]
        else:
            rows.append((row_label("Belt length"), form.length(self.bare)))
        if given.sag:
            rows.append((row_label("Sag {value}", value=typed(given.sag)), form.change(self.sag)))
        if given.stretch:
            label = row_label("Stretch {value}", value=typed(given.stretch))
            rows.append((label, form.change(self.slack - self.centerline - self.sag)))
        if given.splice:
            rows.append((row_label("Splice"), form.change(given.splice.si)))
        return Table((*rows, (row_label("Cut this length"), form.length(self.length))))

    def headline(self, form: Format) -> str:
        return _("Cut this length: {length}", length=form.both_systems(self.length))

    def details(self, form: Format) -> list[str]:
        ranges = figures().stretch

        def percent(bounds: tuple[float, float]) -> str:
            return f"{brief(bounds[0])}–{brief(bounds[1])} %"

        return [
            _(
                "Length to cut = (centerline + 8·sag²/(3·span)) / (1 + stretch) + splice. "
                "Measure with the take-up at its minimum."
            ),
            _(
                "If the belt grows by 1 %, the take-up must move {travel}.",
                travel=amount(self.centerline * _GROWTH / 2, form.unit),
            ),
            _(
                "Usual stretch at fitting: polyester fabric {polyester}, polyamide fabric "
                "{polyamide} (Habasit); unreinforced round urethane {round}, link belting {link} "
                "(Fenner Drives). For heavy belts, and for the splice, ask the maker.",
                polyester=percent(ranges.polyester),
                polyamide=percent(ranges.polyamide),
                round=percent(ranges.round),
                link=percent(ranges.link),
            ),
        ]


Faces = Callable[[float], tuple[float, float]]
"""From a thickness to the centerline and outside lengths."""


def cut(given: Allowances, length: float, span: float, room: float, faces: Faces) -> Cut | None:
    """`room` is the thickest belt that the pulleys leave room for."""
    if given.is_blank:
        return None
    thickness = _within(
        given.thickness, room, N_("{value} is too thick for these pulleys: {most} at most.")
    )
    sag = _within(
        given.sag, _MOST_SAG * span, N_("{value} is too much sag for this span: {most} at most.")
    )
    splice = _within(
        given.splice, length, N_("{value} is too long a splice for this belt: {most} at most.")
    )
    stretch = given.stretch.si if given.stretch else 0.0
    if given.stretch and not (
        given.stretch.dimension is Dimension.SHARE and 0 <= stretch <= _MOST_STRETCH
    ):
        message = _(
            "{value} will not do as stretch. Send 0 to {most}, like `stretch 0.5%`.",
            value=typed(given.stretch),
            most=amount(_MOST_STRETCH, "%"),
        )
        raise Refusal("past_limit", message)
    centerline, outside = faces(thickness) if thickness else (length, length)
    extra = sag_extra(sag, span) if sag else 0.0
    slack = unstretched(centerline + extra, stretch)
    return Cut(given, length, centerline, outside, extra, slack, slack + splice)


def _within(measure: Measure | None, most: float, complaint: str) -> float:
    if measure is None or measure.value == 0:
        return 0.0
    if require_length(measure) > most:
        message = _(complaint, value=typed(measure), most=at_most(max(0.0, most), measure.unit))
        raise Refusal("past_limit", message)
    return measure.si
