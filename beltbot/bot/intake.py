"""Taking in updates, from polling or a webhook: on disk first, and removed once answered."""

import asyncio
import json
import logging
from collections.abc import Hashable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from telegram import Chat, Update

from beltbot.bot.addressing import is_addressed, sender_of
from beltbot.bot.app import App
from beltbot.bot.buttons import acknowledge
from beltbot.bot.delivery import Spot
from beltbot.bot.desk import Desk
from beltbot.bot.flood import FloodGuard, Sender
from beltbot.bot.lanes import Lanes
from beltbot.bot.membership import is_joining
from beltbot.language import N_
from beltbot.recent import Recent
from beltbot.store.database import StoreFailed
from beltbot.store.inbox import RawUpdate

log = logging.getLogger(__name__)

_MOST_TRIES = 3
_ALONE_S = 5
# A button spins for about ten seconds, which its chat's queue may outlast.
_LATE_TAP_S = 5
_TOO_FAST = N_(
    "That is more than I can answer at once, so I am skipping the latest ones. "
    "Please send them again when I have caught up."
)
_GIVEN_UP = N_("I could not answer this. Try writing it another way.")


@dataclass(frozen=True)
class _Arrival:
    update: Update
    lane: Hashable
    sender: Sender
    is_addressed: bool
    """Others are soon out of date, or are probably not for the bot, so they are not stored."""


def update_id(raw: object) -> int | None:
    number = raw.get("update_id") if isinstance(raw, dict) else None
    return number if isinstance(number, int) and 0 <= number < 2**63 else None


class Intake:
    def __init__(self, app: App, desk: Desk) -> None:
        self._app, self._desk, self._inbox = app, desk, desk.store.inbox
        self.lanes = Lanes()
        self._guard = FloodGuard()
        self._seen: Recent[int, bool] = Recent(5000)
        self._accepting = asyncio.Lock()

    async def accept(self, updates: Sequence[RawUpdate]) -> None:
        """Once this returns, Telegram may be told that the updates have arrived."""
        async with self._accepting:
            admitted, to_store = [], {}
            for raw in updates:
                if not (arrival := self._sort(raw)):
                    continue
                is_correction = await self._corrects_an_answer(arrival.update)
                if self._admit(arrival, is_correction):
                    admitted.append((text := json.dumps(raw), arrival))
                    if arrival.is_addressed or is_correction:
                        to_store[arrival.update.update_id] = text
            if to_store:
                await self._inbox.add(to_store)
            for text, arrival in admitted:
                self._submit(text, arrival)

    async def recover(self) -> None:
        """Take up what the last run left. Whatever it may have died of runs first, and alone."""
        waiting = []
        with suppress(StoreFailed):
            waiting = await self._inbox.waiting()
        if waiting:
            log.info("Taking up %d updates from the last run.", len(waiting))
        for raw, tries in sorted(waiting, key=lambda left: not left[1]):
            arrival = self._sort(raw)
            if arrival and tries < _MOST_TRIES:
                self._guard.enter(arrival.sender)
                self._submit(json.dumps(raw), arrival, is_recovered=True)
                with suppress(TimeoutError):
                    if tries:
                        await asyncio.wait_for(self.lanes.until_idle(), _ALONE_S)
                continue
            await self._inbox.remove(raw["update_id"])
            if arrival:
                log.error("Gave up on update %d after %d tries.", raw["update_id"], tries)
                self.lanes.submit(arrival.lane, partial(self._tell, arrival.update, _GIVEN_UP))

    def _sort(self, raw: RawUpdate) -> _Arrival | None:
        """None for an update that has been seen, cannot be parsed or is none of our business."""
        number = update_id(raw)
        if number is not None and self._seen.get(number):
            return None
        try:
            if number is None:
                raise ValueError
            self._seen.put(number, True)
            return self._classify(Update.de_json(raw, self._desk.bot))
        except Exception:
            log.warning("Skipped update %s, which could not be parsed.", number)
            return None

    def _classify(self, update: Update) -> _Arrival | None:
        bot, chat, sender = self._desk.bot, update.effective_chat, update.effective_sender
        person = int(sender.id) if sender else 0
        if not chat:
            wants_answer = update.inline_query or update.callback_query
            return (
                _Arrival(update, ("inline", person), (0, person), False) if wants_answer else None
            )
        message = None if update.callback_query else update.effective_message
        arrival = partial(_Arrival, update, int(chat.id), (int(chat.id), person))
        if update.callback_query or is_joining(update, bot):
            return arrival(True)
        if not message:
            return None
        if message.migrate_to_chat_id or message.migrate_from_chat_id or is_addressed(message, bot):
            return arrival(True)
        is_edit = update.edited_message or update.edited_channel_post
        may_be_ours = is_edit or (chat.type == Chat.CHANNEL and message.reply_to_message)
        return arrival(False) if may_be_ours else None

    async def _corrects_an_answer(self, update: Update) -> bool:
        edit = update.edited_message or update.edited_channel_post
        return bool(edit and await self._desk.store.answers.to(edit.chat_id, edit.id))

    def _admit(self, arrival: _Arrival, is_correction: bool) -> bool:
        if not self._guard.is_flooding(arrival.sender, is_correction=is_correction):
            self._guard.enter(arrival.sender)
            return True
        if arrival.is_addressed and self._guard.should_tell(arrival.sender):
            lane = ("notice", arrival.lane)
            self.lanes.submit(lane, partial(self._tell, arrival.update, _TOO_FAST))
        return False

    def _submit(self, text: str, arrival: _Arrival, *, is_recovered: bool = False) -> None:
        late = None
        if (tap := arrival.update.callback_query) and self.lanes.is_busy(arrival.lane):
            answer = partial(self.lanes.submit, ("tap", arrival.lane), partial(acknowledge, tap))
            late = asyncio.get_running_loop().call_later(_LATE_TAP_S, answer)
        # It waits as text, which takes far less memory than the parsed update.
        job = partial(self._handle, text, arrival.sender, is_recovered, late)
        self.lanes.submit(arrival.lane, job)

    async def _handle(
        self, text: str, sender: Sender, is_recovered: bool, late: asyncio.TimerHandle | None
    ) -> None:
        update = Update.de_json(json.loads(text), self._desk.bot)
        number = update.update_id
        if late:
            late.cancel()
        if is_recovered:
            await self._inbox.count_try(number)
        try:
            await self._app.process_update(update)
        except asyncio.CancelledError:
            if is_recovered:
                await self._inbox.count_try(number, -1)
            raise
        finally:
            self._guard.leave(sender)
        await self._inbox.remove(number)

    async def _tell(self, update: Update, text: str) -> None:
        desk = self._desk
        if tap := update.callback_query:
            await acknowledge(tap)
        elif message := update.effective_message:
            notice = await desk.conversation.tell(sender_of(message, desk.bot), text)
            await desk.delivery.send(Spot.after(message), notice)
