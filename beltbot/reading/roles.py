"""What the labels on one value make of it, together."""

from collections.abc import Sequence

from beltbot.catalog.belts import Belt
from beltbot.reading.terms import Amount, Meaning
from beltbot.units import Dimension, dimension

ALLOWANCES = frozenset({"thickness", "sag", "stretch", "splice", "friction", "tension"})
PLURALS = frozenset({"pulleys", "radii", "circumferences"})
PULLEY_NOUNS = frozenset({"pulley", "pulleys", "two", "equal"})
TOPICS = frozenset({"belt", "length", "center", "distance", "machine", "diameter", "tension"})
"""Labels that may name what a message is about, and no value in it."""

_WHICH_PULLEY = frozenset({"large", "small", "driver", "driven", "machine", "other", "core"})
_ROLES = {
    **dict.fromkeys(("diameter", "formula_large", "formula_small", "tooth_count"), "diameter"),
    **dict.fromkeys(("radius", "radii"), "radius"),
    **dict.fromkeys(("circumference", "circumferences"), "circumference"),
    **dict.fromkeys(("center", "distance", "apart"), "center"),
    **{name: name for name in ("gap", "length", "sides", "x", "y", "rotation", *ALLOWANCES)},
}
_OPPOSITES = (("large", "small"), ("driver", "driven"), ("driver", "machine"), ("old", "new"))
_MEASURED_IN = {
    "diameter": (Dimension.LENGTH, Dimension.TEETH),
    "length": (Dimension.LENGTH, Dimension.TEETH, Dimension.LINKS),
    "stretch": (Dimension.SHARE,),
    "friction": (),
    "tension": (Dimension.FORCE,),
    "rotation": (Dimension.ROTATION,),
}
# `motor 1750rpm`, `belt 0.2kg/m`: these name the thing that a speed, power or mass belongs to.
_OWNERS = frozenset({"driver", "driven", "machine", "belt", "pulley"})


class Clash(Exception):
    """These labels cannot all belong to this value."""


def role_of(value: Meaning, before: Sequence[str], after: Sequence[str]) -> str | None:
    """The part that a value plays, by the labels before and after it. None leaves it open.

    >>> role_of(Amount(5, "mm"), ["belt"], ["thickness"])
    'thickness'
    """
    names = {*before, *after}
    if not names:
        return None
    if {*before} & {*after}:
        raise Clash
    measured = dimension(value.unit) if isinstance(value, Amount) and value.unit else None
    if measured not in (None, *_MEASURED_IN["length"]) and names <= _OWNERS:
        return None
    role = _role(names, {*before})
    if isinstance(value, Belt):
        if role not in (None, "length"):
            raise Clash
    elif measured and role and measured not in _MEASURED_IN.get(role, (Dimension.LENGTH,)):
        raise Clash
    return role


def _role(names: set[str], before: set[str]) -> str | None:
    roles = {_ROLES[name] for name in names if name in _ROLES}
    if (roles & {"gap", "sides"} and "center" not in names) or "sides" in roles:
        roles.discard("center")
    if len(roles) > 1:
        raise Clash
    role = roles.pop() if roles else None
    if role in ("center", "gap", "sides"):
        # `from motor to fan, 20in apart` is a distance; in `4in motor 20in apart` the motor is 4in.
        pulleys = names & _WHICH_PULLEY
        stray_noun = "pulley" in before and not before & _ROLES.keys()
        if "belt" in names or len(pulleys) == 1 or stray_noun:
            raise Clash
        return role
    if any(first in names and second in names for first, second in _OPPOSITES):
        raise Clash
    is_pulley = bool(names & (PULLEY_NOUNS | _WHICH_PULLEY))
    if role in ("diameter", "radius", "circumference") or (role is None and is_pulley):
        if "belt" in names:
            raise Clash
        return role or "diameter"
    if is_pulley and role != "rotation":
        raise Clash
    return role or ("length" if "belt" in names else None)
