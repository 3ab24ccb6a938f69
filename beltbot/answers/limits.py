"""The values that a question may hold. Typed text, buttons and links all pass through these."""

from beltbot.language import _
from beltbot.question import Refusal
from beltbot.reply.formats import amount, typed
from beltbot.units import Dimension, Measure, size

LONGEST_MESSAGE = 2000
MOST_PULLEYS = 24
SMALLEST_M = 1e-4
LARGEST_M = 1e5
FEWEST_TEETH = 3
MOST_TEETH = 1_000_000
_SLACK = 1 + 1e-9
# Speeds, powers, forces and masses, in SI: wide enough for any machine, and safe for floats.
_SMALLEST_OTHER, _LARGEST_OTHER = 1e-6, 1e9


def require_length(measure: Measure, largest: float = LARGEST_M) -> float:
    if measure.dimension is not Dimension.LENGTH:
        message = _("{value} is not a length. Use mm, cm, m, in or ft.", value=typed(measure))
        raise Refusal("not_a_length", message)
    require_positive(measure)
    if not SMALLEST_M / _SLACK <= measure.si <= largest * _SLACK:
        raise past_limit(typed(measure))
    return measure.si


def past_limit(value: str) -> Refusal:
    message = _(
        "{value} is past the limit: sizes run from {least} to {most}.",
        value=value,
        least=amount(SMALLEST_M, "mm"),
        most=amount(LARGEST_M, "km"),
    )
    return Refusal("past_limit", message)


def require_solved(metres: float, unit: str) -> None:
    if not SMALLEST_M / _SLACK <= metres <= LARGEST_M * _SLACK:
        raise past_limit(typed(Measure(value=metres / size(unit), unit=unit)))


def require_size(measure: Measure) -> None:
    """A pulley or a belt: a length, or a count."""
    if measure.dimension not in (Dimension.TEETH, Dimension.LINKS):
        require_length(measure)
    elif not (measure.value.is_integer() and FEWEST_TEETH <= measure.value <= MOST_TEETH):
        message = _(
            "{value} will not do. Count a whole number, from {least} to {most}.",
            value=typed(measure),
            least=FEWEST_TEETH,
            most=MOST_TEETH,
        )
        raise Refusal("not_a_count", message)


def require_positive(measure: Measure) -> None:
    if measure.value <= 0:
        message = _("{value} will not do. Send a value above zero.", value=typed(measure))
        raise Refusal("not_positive", message)


def require_quantity(measure: Measure) -> float:
    require_positive(measure)
    if not _SMALLEST_OTHER <= measure.si <= _LARGEST_OTHER:
        message = _("{value} is beyond any belt drive. Check it.", value=typed(measure))
        raise Refusal("past_limit", message)
    return measure.si
