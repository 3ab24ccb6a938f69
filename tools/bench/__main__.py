import asyncio
import os
import platform
import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from beltbot.store.schema import prepare
from tools.bench import reading
from tools.bench.subject import Subject, new_question, started


def with_people(database: Path, people: int) -> Path:
    prepare(database)
    with closing(sqlite3.connect(database)) as connection, connection:
        # Their ids lie on both sides of those that ask.
        rows = ((10_007 * number,) for number in range(1, people + 1))
        connection.executemany("INSERT INTO preferences VALUES (?, 0, 'mm', 'de')", rows)
    return database


async def speed(name: str, subject: Subject, questions: int) -> tuple[float, float]:
    rate, lone = await subject.replies_a_second(questions), await subject.lone_ms()
    print(f"{name:<28}{rate:7.1f} replies/s {lone:7.1f} ms alone", flush=True)
    return rate, lone


async def main(folder: Path) -> None:
    print(f"Python {platform.python_version()}, {os.cpu_count()} cores")
    worst, text = reading.worst_ms()
    print(f"Reading: {reading.usual_ms():.2f} ms usually, {worst:.0f} ms at worst ({text[:30]}…)")

    async with started(with_people(folder / "ten.db", 10), "beltbot", "run") as bot:
        rate, lone = await speed("beltbot, 10 people", bot, 920)
        early = bot.megabytes()
        for _ in range(9):
            await bot.replies_a_second(1000)
        late, peak = bot.megabytes(), bot.megabytes("VmHWM")
        await bot.replies_a_second(1, same := new_question())
        uploads = bot.api.uploads
        repeated = await bot.replies_a_second(500, same)
        print(f"{'beltbot, a known drawing':<28}{repeated:7.1f} replies/s", end=" ")
        print(f"{bot.api.uploads - uploads:7} uploads")
        (picture := folder / "fixed.jpg").write_bytes(bot.api.last_upload)
    async with started(with_people(folder / "many.db", 1_000_000), "beltbot", "run") as bot:
        await speed("beltbot, 1,000,000 people", bot, 920)
    async with started(folder / "none", "tools.bench.rivals", "plain") as bot:
        plain_rate, plain_lone = await speed("plain", bot, 150)
    async with started(folder / "none", "tools.bench.rivals", "floor", str(picture)) as bot:
        await speed("floor", bot, 920)

    print(f"Memory: {early:.0f} MB after 1,000 questions, {late:.0f} after 10,000, peak {peak:.0f}")
    print(f"Replies a second: {rate / plain_rate:.1f}× the plain bot's (target: 5× or more)")
    print(
        f"A lone question: {lone / plain_lone:.2f} of the plain bot's time (target: 0.33 or less)"
    )


with TemporaryDirectory() as temporary:
    asyncio.run(main(Path(temporary)))
