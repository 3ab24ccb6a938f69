"""Questions too long for a button or a link, under a key made from their content."""

from base64 import urlsafe_b64encode
from hashlib import sha256

from beltbot.recent import Recent
from beltbot.store.database import Database, now

MOST_INLINE = 20_000


class Questions:
    def __init__(self, database: Database) -> None:
        self._database = database
        # Keeps new buttons working while the database cannot be written.
        self._unwritten: Recent[str, str] = Recent(2000)

    async def keep(self, question: str, *, inline: bool = False) -> str:
        """Inline queries come with every keystroke, so theirs is a short table of its own."""
        key = urlsafe_b64encode(sha256(question.encode()).digest()[:12]).decode()
        table = "inline_questions" if inline else "questions"
        sql = f"REPLACE INTO {table} VALUES (?, ?, ?)"
        if not await self._database.try_write(sql, key, question, now()):
            self._unwritten.put(key, question)
        elif inline:
            await self._database.try_write(
                "DELETE FROM inline_questions "
                "WHERE rowid <= (SELECT max(rowid) FROM inline_questions) - ?",
                MOST_INLINE,
            )
        return key

    async def find(self, key: str) -> str | None:
        if question := self._unwritten.get(key):
            return question
        rows = await self._database.read(
            "SELECT question FROM questions WHERE key = ?1 "
            "UNION ALL SELECT question FROM inline_questions WHERE key = ?1",
            key,
        )
        return str(rows[0][0]) if rows else None
