"""A strict Bot API on the loopback interface, and people to talk to the bot through it."""

from tests.loopback.people import Chat, Person
from tests.loopback.server import BOT, TOKEN, BotApi

__all__ = ["BOT", "TOKEN", "BotApi", "Chat", "Person"]
