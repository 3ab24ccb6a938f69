"""The real application against the loopback Bot API: in this process, or as one of its own."""

import asyncio
import logging
import os
import sys
from contextlib import suppress

import pytest

from beltbot.bot.service import serve_until
from beltbot.settings import Settings
from tests.loopback import TOKEN, Chat, Person


class Running:
    def __init__(self, api, db):
        self._settings = {"token": TOKEN, "db": db, "api_url": api.url, "messages_per_second": 0}

    def start(self, **settings):
        self._stopping = asyncio.Event()
        chosen = Settings(**self._settings | settings)
        self._task = asyncio.create_task(serve_until(self._stopping, chosen))

    async def stop(self):
        self._stopping.set()
        await self._task

    async def restart(self, **settings):
        await self.stop()
        self.start(**settings)


@pytest.fixture
async def bot(api, db, caplog):
    running = Running(api, db)
    running.start()
    yield running
    await running.stop()
    logged = [r.getMessage() for r in caplog.get_records("call") if r.levelno >= logging.ERROR]
    assert not [message for message in logged if "bug" in message]


@pytest.fixture
def person(api, bot):
    return Person(api)


@pytest.fixture
def group(api, bot):
    return Chat(api)


@pytest.fixture
def member(api, group):
    return Person(api, chat=group)


@pytest.fixture
def admin(api, group):
    someone = Person(api, chat=group)
    group.room.admins.add(someone.id)
    return someone


class Process:
    def __init__(self, process, log):
        self.process, self._log = process, log

    @property
    def log(self):
        return self._log.read_text()

    async def ended(self):
        return await asyncio.wait_for(self.process.wait(), 60)

    async def terminate(self):
        self.process.terminate()
        return await self.ended()

    async def kill(self):
        self.process.kill()
        await self.ended()


@pytest.fixture
async def launch(api, tmp_path):
    """Starts `beltbot run`. `before` is Python that runs first, to break something."""
    started = []

    async def start(*arguments, before="", **settings):
        chosen = {"token": TOKEN, "api_url": api.url, "messages_per_second": 0} | settings
        environment = os.environ | {f"BELTBOT_{k.upper()}": str(v) for k, v in chosen.items()}
        log = tmp_path / f"{len(started)}.log"
        program = f"{before}\nfrom beltbot.cli import main\nmain()"
        with log.open("wb") as output:
            process = await asyncio.create_subprocess_exec(
                *(sys.executable, "-c", program, *(arguments or ["run"])),
                env=environment,
                stdout=output,
                stderr=output,
            )
        started.append(Process(process, log))
        return started[-1]

    yield start
    for each in started:
        with suppress(ProcessLookupError):
            await each.kill()
        assert TOKEN.partition(":")[2] not in each.log
