"""The units of numbers that were typed without one."""

from collections.abc import Iterator, Sequence

from beltbot.reading.sheet import Sheet, Value, stray_unit
from beltbot.units import LENGTH_UNITS, Measure, size, small_unit

_LARGEST_LIKELY_PULLEY_M = 3
_NOT_FOR_PULLEYS = ("ft", "yd", "km")
# A bare distance that comes out this many diameters long was more likely meant in another unit.
_LONGEST_LIKELY_DISTANCE = 100

Lengths = dict[Value | None, Measure]
"""The measure of each value. An absent value is looked up with `get`, and so gives None."""


def length_readings(
    sheet: Sheet,
    diameters: Sequence[Value],
    distances: Sequence[Value | None],
    allowances: Sequence[Value | None] = (),
) -> Iterator[Lengths]:
    """First with the units written nearby; then, should that be impossible, with the default."""
    minor = [value for value in allowances if value]
    values = [*diameters, *(value for value in distances if value), *minor]
    typed: Lengths = {v: as_typed(v) for v in values if v.amount.unit}
    bare = [value for value in values if not value.amount.unit]
    written: list[tuple[int, str, Value | None]] = [
        (value.start, value.amount.lead or unit, value)
        for value in values
        if (unit := value.amount.unit) and unit in LENGTH_UNITS
    ]
    written += [(start, unit, None) for start, unit, _ in sheet.stray_units]
    written.sort(key=lambda item: item[0])

    nearby: Lengths = {}
    used, is_likely = set(), True
    for value in bare:
        number = value.amount.number
        sized = [d for d in diameters if d.amount.unit] if value in diameters else []
        if sized:
            other = min(sized, key=lambda d: abs(d.start - value.start)).amount
            nearby[value] = Measure(value=number, unit=other.lead or other.unit or "")
        elif written:
            on_line = [item for item in written if item[2] and item[2].line == value.line]
            near = on_line if on_line and not sheet.stray_units else written
            start, unit, source = next((i for i in near if i[0] > value.start), near[-1])
            used.add(start)
            crosses = source is not None and (source in minor) != (value in minor)
            nearby[value] = Measure(value=number, unit=unit, assumed=crosses)
            is_likely &= not (value in diameters and source and unit in _NOT_FOR_PULLEYS)
        else:
            given = sheet.target.unit if sheet.target and sheet.target.also_typed else None
            chosen = given or sheet.default_unit
            nearby[value] = Measure(value=number, unit=chosen or "mm", assumed=not chosen)
    for start, unit, text in sheet.stray_units:
        if start not in used and any(other != unit for _, other, _ in written):
            raise stray_unit(text)

    largest = max((_metres((typed | nearby)[value]) for value in diameters), default=0.0)
    for value in bare:
        metres = _metres(nearby[value])
        if value in diameters:
            huge = metres > _LARGEST_LIKELY_PULLEY_M
            is_likely &= not (huge and written)
        else:
            huge = bool(written) and 0 < largest * _LONGEST_LIKELY_DISTANCE < metres
        if huge:
            nearby[value] = nearby[value].model_copy(update={"assumed": True})

    fallback = dict(nearby)
    for value in bare if written else ():
        if nearby[value].unit in LENGTH_UNITS:
            unit = sheet.default_unit or small_unit(nearby[value].unit)
            if unit != nearby[value].unit or not is_likely:
                fallback[value] = Measure(value=value.amount.number, unit=unit, assumed=True)
    if is_likely:
        yield typed | nearby
    if fallback != nearby or not is_likely:
        yield typed | fallback


def as_typed(value: Value, unit_if_bare: str = "") -> Measure:
    return Measure(value=value.amount.number, unit=value.amount.unit or unit_if_bare)


def _metres(measure: Measure) -> float:
    return measure.value * size(measure.unit) if measure.unit in LENGTH_UNITS else 0.0
