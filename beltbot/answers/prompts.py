"""Asking for a value that is missing."""

from beltbot.answers.limits import require_quantity, require_size
from beltbot.question import Incomplete
from beltbot.reading.lengths import as_typed
from beltbot.reading.sheet import Sheet, Value
from beltbot.reply.formats import brief, typed
from beltbot.units import Dimension


def incomplete(
    ask: str, sheet: Sheet, *, wants_belt: bool = False, signed: bool = False
) -> Incomplete:
    """First refuses any value so far that could never work, so that it is asked for again."""
    for value in () if signed else sheet.values:
        if value.is_size and value.role in (None, "diameter", "center", "length"):
            # A bare number may yet take its unit from a later one.
            require_size(as_typed(value, "m" if 0 < value.amount.number < 1 else "mm"))
        elif value.dimension is Dimension.ROTATION:
            require_quantity(as_typed(value))
    return Incomplete(ask, list(map(_shown, sheet.values)), wants_belt)


def _shown(value: Value) -> str:
    if value.belt:
        return value.belt.name
    return typed(as_typed(value)) if value.amount.unit else brief(value.amount.number)
