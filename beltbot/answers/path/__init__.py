"""A belt on up to 24 pulleys: `/path`."""

from beltbot.answers.kind import Command, Kind
from beltbot.answers.limits import MOST_PULLEYS
from beltbot.answers.path.fill import amend, fill
from beltbot.answers.path.question import PathQuestion, summary, typed_unit
from beltbot.answers.path.reply import details, reply
from beltbot.answers.path.solve import judge
from beltbot.language import N_
from beltbot.reading.terms import Dialect

KIND = Kind(
    name="path",
    question=PathQuestion,
    commands=(
        Command(
            "path",
            N_("A belt round three or more pulleys"),
            N_("100mm at 0 0; 60mm at 400 0; 40mm at 200 40 back"),
            fill,
            Dialect(coordinates=True, most_values=3 * MOST_PULLEYS + 12),
        ),
    ),
    judge=judge,
    summary=summary,
    typed_unit=typed_unit,
    reply=reply,
    details=details,
    amend=amend,
)
