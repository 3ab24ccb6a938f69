"""The two bots that beltbot is measured against: `python -m tools.bench.rivals plain|floor`."""

import os
import sys
from io import BytesIO
from math import asin, cos, pi, sin
from pathlib import Path

from telegram import Update
from telegram.ext import ApplicationBuilder, CommandHandler, ContextTypes

KIND = sys.argv[1]
if KIND == "plain":
    from matplotlib.figure import Figure
    from matplotlib.patches import Circle
    from pint import UnitRegistry

    UNITS = UnitRegistry()
else:
    FIXED_PICTURE = Path(sys.argv[2]).read_bytes()


async def plain(update: Update, context: ContextTypes.DEFAULT_TYPE) -> None:
    """As a first attempt would write it: pint's parser, matplotlib and the library's defaults."""
    assert update.message and context.args
    large, small, center = (UNITS.Quantity(word).m_as("inch") for word in context.args)
    r1, r2 = large / 2, small / 2
    alpha = asin((r1 - r2) / center)
    length = 2 * center * cos(alpha) + r1 * (pi + 2 * alpha) + r2 * (pi - 2 * alpha)
    figure = Figure(figsize=(12.8, 7.2), dpi=100)
    axes = figure.subplots()
    for x, radius in ((0, r1), (center, r2)):
        axes.add_patch(Circle((x, 0), radius, fill=False, linewidth=3))
        axes.text(x, r1 * 1.2, f"Ø {2 * radius:.3f} in", ha="center", fontsize=20)
    for side in (1, -1):
        ends = [r1 * sin(alpha), center + r2 * sin(alpha)]
        axes.plot(ends, [side * r1 * cos(alpha), side * r2 * cos(alpha)], "b", linewidth=3)
    axes.annotate("", (0, -r1 * 1.3), (center, -r1 * 1.3), arrowprops={"arrowstyle": "<->"})
    axes.text(center / 2, -r1 * 1.7, f"{center:.3f} in", ha="center", fontsize=20)
    axes.set(aspect="equal", ylim=(-2 * r1, 2 * r1))
    axes.set_title(f"Belt length {length:.3f} in", fontsize=30)
    axes.axis("off")
    figure.savefig(picture := BytesIO(), format="png")
    await update.message.reply_photo(picture.getvalue(), f"Belt length {length:.3f} in")


async def floor(update: Update, _context: ContextTypes.DEFAULT_TYPE) -> None:
    assert update.message
    await update.message.reply_photo(FIXED_PICTURE, "Belt length")


app = (
    ApplicationBuilder()
    .token(os.environ["BELTBOT_TOKEN"])
    .base_url(f"{os.environ['BELTBOT_API_URL']}/bot")
    .build()
)
app.add_handler(CommandHandler("belt", plain if KIND == "plain" else floor))
app.run_polling()
