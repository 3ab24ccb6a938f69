"""Taps on buttons."""

from contextlib import suppress

from telegram import CallbackQuery, Chat, Message, Update
from telegram.error import TelegramError

from beltbot.bot.addressing import caller
from beltbot.bot.delivery import Sent, Spot
from beltbot.bot.desk import Desk
from beltbot.bot.keyboard import link_to
from beltbot.conversation import Place, Response
from beltbot.reply.render import cut, to_text

_LONGEST_TOAST = 200


async def on_tap(desk: Desk, update: Update) -> None:
    if not (query := update.callback_query):
        return
    message, payload = query.message, query.data or ""
    if not message or desk.taps.is_repeat(
        (message.chat.id, message.message_id, query.from_user.id), payload
    ):
        await acknowledge(query)
        return
    tapper = caller(query.from_user, message.chat.id, desk.bot)
    response = await desk.conversation.press(tapper, payload)
    in_channel = message.chat.type == Chat.CHANNEL
    if response.place is Place.TOAST:
        await acknowledge(query, text=cut(to_text(response.reply), _LONGEST_TOAST))
    elif response.place is Place.NEW and in_channel and not await tapper.may_manage():
        # A subscriber must not be able to post in the channel, so they go on in private.
        token = response.token or payload.rpartition(":")[2]
        await acknowledge(query, url=link_to(desk.bot, token))
    else:
        await acknowledge(query)
        if not (isinstance(message, Message) and message.is_accessible):
            await desk.delivery.send(Spot(message.chat.id), response)
        elif response.place is Place.NEW:
            await desk.delivery.send(Spot.after(message), response)
        else:
            await _replace(desk, message, response)


async def _replace(desk: Desk, message: Message, response: Response) -> None:
    old = Sent(message.chat_id, message.id, is_photo=bool(message.photo))
    sent = await desk.delivery.replace(
        old, Spot.after(message.reply_to_message or message), response
    )
    if sent and (answered := await desk.store.answers.shown_in(old.chat, old.message)):
        changed = answered._replace(
            message=sent.message, is_photo=sent.is_photo, token=response.token
        )
        await desk.store.answers.keep(changed)


async def acknowledge(
    query: CallbackQuery, text: str | None = None, url: str | None = None
) -> None:
    """Stops the button spinning. After a restart it is too late for that, which does no harm."""
    with suppress(TelegramError):
        await query.answer(text, show_alert=bool(text), url=url)
