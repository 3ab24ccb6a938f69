"""What to say about a word or sign that cannot be read."""

from beltbot.language import _
from beltbot.reading.terms import Fault
from beltbot.reply.model import quote


def unreadable(text: str) -> Fault:
    message = _(
        "I cannot read {text}. Write each value as a number and a unit, "
        "like `12.5in`, `4 1/2in` or `300mm`.",
        text=quote(text),
    )
    return Fault("unreadable", message)


def misspelt(text: str, meant: str) -> Fault:
    message = _("I do not know {text}. Did you mean {meant}?", text=quote(text), meant=quote(meant))
    return Fault("misspelt", message)


def refused_word(kind: str, text: str) -> Fault:
    """A word of `words.toml` that cannot be passed over without changing the meaning."""
    if kind == "number":
        message = _("Write {text} in digits, like `12in` or `1/2in`.", text=quote(text))
    elif kind == "foreign_unit":
        message = _(
            "I cannot use the unit {text}. Give lengths in mm, cm, m, in or ft.", text=quote(text)
        )
    else:
        message = _(
            "I cannot use {text}. Give the pulley diameters, and the center distance or the belt.",
            text=quote(text),
        )
    return Fault("unreadable", message)


def look_alike(text: str, names: list[str]) -> Fault:
    message = _(
        "{text} can mean different belts: {names}. Which one is it?",
        text=quote(text),
        names=", ".join(names),
    )
    return Fault("ambiguous_marking", message)
