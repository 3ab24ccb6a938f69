"""What replies to an answer have in common, whatever its kind."""

from collections.abc import Sequence

from beltbot.language import _
from beltbot.question import Question
from beltbot.reading.lengths import Lengths, length_readings
from beltbot.reading.sheet import Sheet, Value
from beltbot.units import Dimension, Measure, small_unit


def usage() -> str:
    return _("Reply with what to change, like `C=62in` or `to mm`, or send a whole question.")


def changed_lengths(
    earlier: Question,
    sheet: Sheet,
    diameters: Sequence[Value],
    distances: Sequence[Value | None],
    allowances: Sequence[Value | None] = (),
) -> Lengths:
    """A bare number takes the answer's unit. That is a guess if the question had another."""
    lengths = next(length_readings(sheet, diameters, distances, allowances))
    known = [measure for measure in earlier.measures() if measure.dimension is Dimension.LENGTH]
    for value, measure in lengths.items():
        if value and not value.amount.unit:
            is_sure = bool(known) and all(m.unit == measure.unit and not m.assumed for m in known)
            is_sure &= value not in allowances and not measure.assumed
            unit = small_unit(measure.unit) if value in allowances else measure.unit
            lengths[value] = Measure(value=measure.value, unit=unit, assumed=not is_sure)
    return lengths
