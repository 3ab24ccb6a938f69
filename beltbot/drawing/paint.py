"""From a figure to the bytes of a picture."""

import os
import sys
from contextlib import suppress
from io import BytesIO
from math import ceil, floor
from typing import BinaryIO

from PIL import Image, ImageDraw

from beltbot.drawing.drive import sketch_drive
from beltbot.drawing.figures import DriveFigure, Figure, PathFigure, RollFigure
from beltbot.drawing.lettering import text_mask
from beltbot.drawing.path import sketch_path
from beltbot.drawing.roll import sketch_roll
from beltbot.drawing.sketch import BELT_LINE, MARGIN, PAPER, WIDTH, Disc, Line, Patch, Sketch

STYLE = 1
"""Raise it when drawings change, so that pictures uploaded before are not sent again."""
# Pillow does not smooth lines, so shapes are drawn this many times too large and then reduced.
_OVERSIZE = 2
# A taller drawing is done in strips, which bounds the memory that this takes.
_MOST_ROWS = 420


def lay_out(figure: Figure) -> Sketch:
    match figure:
        case DriveFigure():
            return sketch_drive(figure)
        case PathFigure():
            return sketch_path(figure)
        case RollFigure():
            return sketch_roll(figure)
    card = Sketch(height=2 * MARGIN)
    card.heading(figure.title, figure.subtitle)
    return card


def picture(figure: Figure, file_format: str = "JPEG") -> bytes:
    """JPEG suits Telegram, which recompresses every photo, and is the quickest to write."""
    with _scratch_file() as file:
        paint(lay_out(figure)).save(file, file_format, quality=88)
        file.seek(0)
        return file.read()


def _scratch_file() -> BinaryIO:
    """Pillow lets other threads run while it encodes only if it writes to a real file."""
    if sys.platform == "linux":
        with suppress(OSError):
            return os.fdopen(os.memfd_create("picture"), "w+b")
    return BytesIO()


def paint(sketch: Sketch) -> Image.Image:
    page = Image.new("RGB", (WIDTH, ceil(sketch.height + MARGIN / 2)), PAPER)
    if sketch.shapes:
        top, bottom = _band(sketch)
        for start in range(top, bottom, _MOST_ROWS):
            page.paste(_shapes(sketch, start, min(start + _MOST_ROWS, bottom)), (0, start))
    pen = ImageDraw.Draw(page)
    for left, right, y, colour in sketch.swatches:
        pen.rectangle((left, y - BELT_LINE // 2, right, y + BELT_LINE // 2), colour)
    for label in sketch.labels:
        mask, corner = text_mask(label.text, label.style), (round(label.left), round(label.top))
        # Pillow pastes an image through a mask much faster than it pastes a colour.
        page.paste(Image.new("RGB", mask.size, label.colour), corner, mask)
    return page


def _band(sketch: Sketch) -> tuple[int, int]:
    """The rows that hold shapes. Only these pay for being drawn oversize."""
    heights: list[float] = []
    for shape in sketch.shapes:
        if isinstance(shape, Disc):
            heights += [shape.center[1] - shape.radius, shape.center[1] + shape.radius]
        else:
            heights += [y for _, y in shape.points]
    return floor(min(heights) - BELT_LINE), ceil(max(heights) + BELT_LINE)


def _shapes(sketch: Sketch, top: int, bottom: int) -> Image.Image:
    layer = Image.new("RGB", (WIDTH * _OVERSIZE, (bottom - top) * _OVERSIZE), PAPER)
    pen = ImageDraw.Draw(layer)
    for shape in sketch.shapes:
        if isinstance(shape, Disc):
            x, y = shape.center
            pen.circle(
                (x * _OVERSIZE, (y - top) * _OVERSIZE), shape.radius * _OVERSIZE, shape.colour
            )
            continue
        points = [(x * _OVERSIZE, (y - top) * _OVERSIZE) for x, y in shape.points]
        if isinstance(shape, Patch):
            pen.polygon(points, shape.colour)
        else:
            _stroke(pen, points, shape)
    return layer.reduce(_OVERSIZE)


def _stroke(pen: ImageDraw.ImageDraw, points: list[tuple[float, float]], line: Line) -> None:
    """A thick curve is one polygon: drawn as segments, it would crack at every joint."""
    width = line.width * _OVERSIZE
    if len(points) < 3 or line.width < 5:
        pen.line(points, line.colour, round(width))
        return
    path = [complex(*point) for point in points]
    ahead, behind = [*path[1:], path[-1]], [path[0], *path[:-1]]
    steps = [(a - b) or 1 for a, b in zip(ahead, behind, strict=True)]
    sideways = [step / abs(step) * 0.5j * (width - 1) for step in steps]
    edges = [(point + side, point - side) for point, side in zip(path, sideways, strict=True)]
    outline = [left for left, _ in edges] + [right for _, right in reversed(edges)]
    pen.polygon([(point.real, point.imag) for point in outline], line.colour)
