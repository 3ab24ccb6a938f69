"""When the bot last heard from Telegram, kept as the age of a file beside the database."""

import time
from contextlib import suppress
from pathlib import Path

LONGEST_SILENCE_S = 90


class Pulse:
    def __init__(self, database: Path) -> None:
        self._file = database.with_name(f"{database.name}.alive")

    def beat(self) -> None:
        with suppress(OSError):
            self._file.touch(mode=0o600)

    def stop(self) -> None:
        with suppress(OSError):
            self._file.unlink()

    def silence(self) -> float | None:
        """Seconds since the last beat, or None if the bot is known not to be hearing."""
        try:
            return max(0.0, time.time() - self._file.stat().st_mtime)
        except OSError:
            return None
