"""Bring every `locales/*/messages.po` into line with the source: `make messages`."""

import ast
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po

from beltbot import language

_PACKAGE = Path(language.__file__).parent
_HEADER = "# Model-translated. To correct it, see docs/languages.md."


def template() -> Catalog:
    """Every message in the source, in order of appearance."""
    catalog = Catalog()
    for file in sorted(_PACKAGE.rglob("*.py")):
        place = [(file.relative_to(_PACKAGE).as_posix(), 0)]
        for message, context in _messages(file):
            catalog.add(message, locations=place, context=context)
    return catalog


def _messages(file: Path) -> Iterator[tuple[str | tuple[str, ...], str | None]]:
    """Babel's own extractor misses the calls inside f-strings."""
    calls = [node for node in ast.walk(ast.parse(file.read_bytes())) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        texts = [str(each.value) for each in call.args if isinstance(each, ast.Constant)]
        match getattr(call.func, "id", None), texts:
            case "_" | "N_", [message]:
                yield message, None
            case "row_label", [message]:
                yield message, "table row"
            case "pgettext", [context, message]:
                yield message, context
            case "ngettext", [singular, plural]:
                yield (singular, plural), None


def catalogue(code: str) -> Catalog:
    file = language.LOCALES / code / "messages.po"
    if not file.exists():
        return Catalog(locale=code, project="beltbot", header_comment=_HEADER, fuzzy=False)
    with file.open("rb") as source:
        return read_po(source, locale=code)


def update(code: str) -> int:
    """Gives the number of messages that are left to translate."""
    catalog = catalogue(code)
    catalog.update(template(), no_fuzzy_matching=True, update_creation_date=False)
    for message in catalog:
        # Babel takes the `% o` of "1 % of growth" for a placeholder.
        message.flags.clear()
    with (language.LOCALES / code / "messages.po").open("wb") as target:
        # Babel's own header names a translator, a team and dates, none of which apply.
        headers = f"Language: {code}", f"Plural-Forms: {catalog.plural_forms}"
        lines = [_HEADER, 'msgid ""', 'msgstr ""', *(f'"{header}\\n"' for header in headers)]
        lines += ['"Content-Type: text/plain; charset=utf-8\\n"', "", ""]
        target.write("\n".join(lines).encode())
        write_po(target, catalog, 100, omit_header=True, ignore_obsolete=True, include_lineno=False)
    forms = (m.string if isinstance(m.string, tuple) else (m.string,) for m in catalog if m.id)
    return sum(not all(strings) for strings in forms)


if __name__ == "__main__":
    for code in language.codes()[1:]:
        print(f"{code}: {update(code)} to translate")
