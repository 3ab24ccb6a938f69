import pytest

from beltbot.conversation import Caller, Conversation
from beltbot.reply.render import to_text


@pytest.fixture
def conversation(store):
    return Conversation(store)


@pytest.fixture
def say(conversation):
    """The text of the reply to the last of these messages."""

    async def say(*messages, person=1, chat=1):
        for message in messages:
            response = await conversation.hear(Caller(person, chat), message)
        return to_text(response.reply)

    return say
