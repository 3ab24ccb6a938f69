"""The rules of the package's layout that a change could break unnoticed."""

import ast
import sys
from pathlib import Path

import beltbot

PACKAGE = Path(beltbot.__file__).parent


def imports(file):
    for node in ast.walk(ast.parse(file.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.module


def test_only_the_bot_imports_telegram():
    users = {f for f in PACKAGE.rglob("*.py") if any(i.startswith("telegram") for i in imports(f))}
    assert {file.parent.name for file in users} == {"bot"}


def test_the_mechanics_need_only_the_standard_library():
    used = {name for file in PACKAGE.glob("core/*.py") for name in imports(file)}
    assert {name.split(".")[0] for name in used if ".core" not in name} <= sys.stdlib_module_names
