"""A roll of belting seen from its end, with what to measure on it."""

from math import cos, pi, sin, tau

from beltbot.drawing.figures import RollFigure
from beltbot.drawing.sketch import (
    INK,
    MARGIN,
    METAL,
    SPAN,
    VALUE,
    WIDTH,
    Disc,
    Sketch,
    label_at,
)

_RADIUS = 190
_TURN_SPACING = 17


def sketch_roll(figure: RollFigure) -> Sketch:
    sketch = Sketch()
    sketch.heading(figure.title, figure.subtitle)
    x, y = MARGIN + 40 + _RADIUS, sketch.height + 10 + _RADIUS
    core = _RADIUS * min(0.85, max(0.1, figure.core_share))
    sketch.shapes.append(Disc((x, y), core, METAL))
    steps = max(2, round((_RADIUS - core) / _TURN_SPACING)) * 90
    spiral = []
    for step in range(steps + 1):
        angle, radius = pi / 2 + step * tau / 90, core + (_RADIUS - core) * step / steps
        spiral.append((x + radius * cos(angle), y - radius * sin(angle)))
    sketch.line(*spiral, colour=SPAN, width=7)

    near, far, text = x + _RADIUS + 40, x + _RADIUS + 100, x + _RADIUS + 150
    for line_x, radius in ((near, core), (far, _RADIUS)):
        for edge in (y - radius, y + radius):
            sketch.line((x, edge), (line_x + 12, edge), width=2)
        sketch.dimension((line_x, y - radius), (line_x, y + radius))
    for words, start, level in (
        (figure.outside, far, y - 0.7 * _RADIUS),
        (figure.core, near, y),
        (figure.layers, x + 0.68 * _RADIUS, y + 0.7 * _RADIUS),
    ):
        sketch.line((start, level), (text - 12, level), width=2)
        sketch.shapes.append(Disc((start, level), 6, INK))
        top = level - VALUE.height / 2
        sketch.labels.append(label_at(words, VALUE, 0, top, INK, (text, WIDTH - MARGIN)))
    sketch.height = y + _RADIUS + 20
    return sketch
