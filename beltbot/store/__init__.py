"""Everything that is remembered, in one SQLite file."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

from beltbot.store.answers import Answers
from beltbot.store.database import Database
from beltbot.store.drives import Drives
from beltbot.store.inbox import Inbox
from beltbot.store.pictures import Pictures
from beltbot.store.preferences import PreferenceTable
from beltbot.store.questions import Questions
from beltbot.store.threads import Threads


class Store:
    def __init__(self, database: Database) -> None:
        self.database = database
        self.preferences = PreferenceTable(database)
        self.drives = Drives(database)
        self.questions = Questions(database)
        self.threads = Threads(database)
        self.answers = Answers(database)
        self.pictures = Pictures(database)
        self.inbox = Inbox(database)


@asynccontextmanager
async def open_store(path: Path) -> AsyncIterator[Store]:
    """Raises `StoreUnusable`, leaving the file as it is."""
    database = await Database.open(path)
    try:
        yield Store(database)
    finally:
        await database.close()
