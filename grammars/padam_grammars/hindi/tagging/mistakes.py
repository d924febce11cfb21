"""Gives a mistake in a table or a grammar its file and line.

In a grammar that is often not the line that fails: "colour" is listed in one place, and joined to
"adjective" in another.
"""

import ast
import inspect
import re
import traceback
from collections.abc import Iterator
from pathlib import Path

from padam.base.errors import PadamError
from padam.files.rows import Row

NOT_GRAMMARS = ("mistakes", "categories")


def number_in(row: Row, cell: str) -> float:
    try:
        return float(cell)
    except ValueError:
        raise row.error(f"{cell!r} is not a number") from None


def _strings(file: str) -> Iterator[tuple[int, str]]:
    """Each string in a module with its line, but for docstrings."""
    nodes = list(ast.walk(ast.parse(Path(file).read_text(encoding="utf-8"))))
    docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
    for node in nodes:
        if node in docstrings:
            continue
        if isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield node.lineno, node.value


def _terms(text: str) -> set[str]:
    return set(re.findall(r"[^\s,/]+", text))


def grammar_error(cause: str, quoted: str) -> PadamError:
    """An error at the string that holds most of what is quoted, nearest to a running call."""
    wanted = _terms(quoted)
    calls = [
        (frame.f_code.co_filename, line)
        for frame, line in traceback.walk_stack(inspect.currentframe())
        if frame.f_globals.get("__package__") == __package__
        and frame.f_globals["__name__"].rpartition(".")[2] not in NOT_GRAMMARS
    ]
    places = [
        (-shared, abs(line - called_at), depth, Row(file, line, (text,)))
        for depth, (file, called_at) in enumerate(calls)
        for line, text in _strings(file)
        if (shared := len(wanted & _terms(text)))
    ]
    return min(places)[-1].error(cause) if places else PadamError(cause)
