"""Belt drives. Only the names listed here are public; every submodule may change."""

from beltbot.api import Answer, ask
from beltbot.core.drive import Drive, GeometryError, solve_center, solve_diameter, solve_length

__all__ = [
    "Answer",
    "Drive",
    "GeometryError",
    "ask",
    "solve_center",
    "solve_diameter",
    "solve_length",
]
