"""Roller chain, by the standard links formula (Mott, Machine Elements in Mechanical Design)."""

from math import pi, sin, sqrt


def sprocket_diameter(pitch: float, teeth: float) -> float:
    """The pitch diameter: p / sin(180° / z).

    >>> round(sprocket_diameter(0.25, 20), 3)
    1.598
    """
    return pitch / sin(pi / teeth)


def links(pitch: float, first: float, second: float, center: float) -> float:
    """2c + (z₁ + z₂)/2 + (z₂ − z₁)² / 4π²c, with c the center distance in pitches.

    >>> round(links(0.25, 20, 30, 10), 4)
    105.0633
    """
    pitches = center / pitch
    return 2 * pitches + (first + second) / 2 + (second - first) ** 2 / (4 * pi**2 * pitches)


def center_distance(pitch: float, first: float, second: float, count: float) -> float:
    """The inverse of `links`, for a chain that is long enough to go round.

    >>> round(center_distance(0.25, 20, 30, 104), 3)
    9.867
    """
    free = count - (first + second) / 2
    return pitch * (free + sqrt(free**2 - 2 * (second - first) ** 2 / pi**2)) / 4
