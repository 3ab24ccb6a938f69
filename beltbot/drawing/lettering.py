"""The font. Glyphs are rendered once and reused, which is several times faster than whole texts."""

from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from threading import Lock
from typing import NamedTuple

import font_source_sans_pro
from PIL import Image, ImageDraw, ImageFont

# A FreeType face must not be used by two threads at once.
_rendering = Lock()


class Style(NamedTuple):
    size: int
    weight: str

    @property
    def height(self) -> int:
        return round(self.size * 1.25)


@dataclass(frozen=True, slots=True)
class Glyph:
    mask: Image.Image
    left: int
    top: int
    advance: float


def font_file(weight: str) -> Path:
    return Path(font_source_sans_pro.font_directory) / f"SourceSansPro-{weight}.ttf"


@cache
def _font(style: Style) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(
        font_file(style.weight), style.size, layout_engine=ImageFont.Layout.BASIC
    )


@lru_cache(maxsize=4096)
def glyph(character: str, style: Style) -> Glyph:
    with _rendering:
        font = _font(style)
        left, top, right, bottom = map(int, font.getbbox(character))
        mask = Image.new("L", (max(1, right - left), max(1, bottom - top)))
        ImageDraw.Draw(mask).text((-left, -top), character, fill=255, font=font)
        # The font's own space is so narrow that `7 1/2` could be taken for `71/2`.
        return Glyph(mask, left, top, font.getlength(character) * (1.4 if character == " " else 1))


def text_width(text: str, style: Style) -> float:
    return sum(glyph(character, style).advance for character in text)
