"""What a release wrote, to its database or onto buttons, works in every later one.

Neither the fixture nor the payloads here may be changed. A new format adds a fixture.
"""

import shutil
from pathlib import Path

import pytest

from beltbot.conversation import Caller, Conversation
from beltbot.reply.render import to_text
from beltbot.store import open_store

PLAIN = "AARAKAAAAAAAAARAIAAAAAAAAARATgAAAAAAAA"
DRIVES = {
    "Plain": "151.483 in",
    "Fan": "Order A54",
    "Conveyor": "25.988 m",
    "Range": "5 listed belts fit",
    "Marking": "6PK1200",
    "Swap": "60.927 in",
    "Speed": "875 rpm",
    "Path": "41.510 in",
    "Рулон": "4,174.360 in",
}


@pytest.fixture
async def released(db):
    shutil.copy(Path(__file__).with_name("format-1.sqlite"), db)
    async with open_store(db) as store:
        yield store


async def test_format_1_opens_whole(released):
    conversation, member = Conversation(released), Caller(1, -100)
    drives = await released.drives.matching(-100, "")
    assert {drive.name: drive.saver for drive in drives} == dict.fromkeys(DRIVES, 7)
    for drive in drives:
        reply = (await conversation.press(member, f"c:open:{drive.id}")).reply
        assert DRIVES[drive.name] in reply.headline and reply.unit == "in"
    saved = await conversation.hear(Caller(8, 8), "/save Mine")
    assert "Achsabstand 60 Zoll" in to_text(saved.reply)
    assert (await conversation.hear(Caller(8, 8), "12in 8in 60in")).reply.unit == "mm"
    assert (await released.answers.to(8, 3)).message == 4
    assert await released.pictures.find("digest") == "file-1"
    assert [update["message"]["text"] for update, _ in await released.inbox.waiting()] == ["/help"]


@pytest.mark.parametrize(
    ("payload", "expected"),
    [
        (f"s:de:p2{PLAIN}", "384,77 cm"),
        (f"d:p4{PLAIN}", "asin((6 − 4)/60)"),
        (f"w:p0{PLAIN}", "Which belt?"),
        ("s:en:k4_fj7qckokRzfQWmU", "Span frequency"),
        ("s:en:k4TXp0Oh3DbR_hBBHi", "Order A54"),
        ("c:unit:ft", "Units: ft"),
        ("c:language:auto", "Saved"),
        ("c:help:formula", "asin"),
        ("c:example:", "151.483 in"),
    ],
)
async def test_buttons_already_sent_keep_working(released, payload, expected):
    assert expected in to_text((await Conversation(released).press(Caller(1, 1), payload)).reply)


async def test_links_and_share_buttons_already_sent_keep_working(released):
    conversation = Conversation(released)
    assert (
        "151.483 in" in (await conversation.hear(Caller(1, 1), f"/start p4{PLAIN}")).reply.headline
    )
    assert "151,483" in (await conversation.suggest(Caller(1, 1), f"#de:p4{PLAIN}")).reply.headline
