"""The one way from `padam` to the grammars' source. Each function here needs Pynini."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any

from padam.base.contract import Lacking
from padam.engine import Archive
from padam.files.rows import Row

if TYPE_CHECKING:
    from padam.tables.cascade import Tables
    from padam.tables.tengram.rules import Rule
    from padam_grammars.lexicon import Paradigm as Paradigm


def takes_words(code: str) -> bool:
    """Whether a language's morphology can compile a user's words."""
    return all(hasattr(_morphology(code), name) for name in ("requirements", "compile_lexicon"))


def paradigms(code: str) -> dict[str, "Paradigm"]:
    """What each of a language's paradigms asks of a row."""
    if not takes_words(code):
        raise Lacking(
            f"the language {code!r} takes no lexicons: "
            "its 'morphology' part lacks requirements() or compile_lexicon()"
        )
    return dict(_morphology(code).requirements())


def listed(code: str) -> Iterator[tuple[str, ...]]:
    """The lemma, paradigm and meaning of each of a language's own roots.

    A language whose tables do not say all, as Tamil's leave out what is a name, has `lexicon()`.
    """
    from padam_grammars.compiler import languages
    from padam_grammars.lexicon import read_lexicon

    if entries := getattr(_morphology(code), "lexicon", None):
        return (entry[:3] for entry in entries())
    folder = Path(str(languages()[code].__file__)).with_name("lexicon")
    return (row.cells[:3] for row in read_lexicon(folder))


def check_root(row: Row, known: Mapping[str, "Paradigm"]) -> None:
    from padam_grammars.lexicon import check_entry

    check_entry(row, known)


def write_lexicon(path: Path, code: str, rows: Sequence[Row], source: str) -> None:
    _write(path, _morphology(code).compile_lexicon(rows, source))


def write_tagger(path: Path, tables: "Tables | Path") -> None:
    """From the tables themselves, or from the model's folder that holds them."""
    from padam_grammars import trained

    members = trained.members(tables) if isinstance(tables, Path) else trained.compiled(tables)
    _write(path, members)


def write_rules(path: Path, rules: Sequence["Rule"]) -> None:
    from padam_grammars.trained import tengram

    _write(path, tengram.members(rules))


def write_scheme(path: Path, table: str, rows: list[Row], name: str) -> None:
    from padam_grammars.script.transliteration import compile_table

    _write(path, compile_table(table, rows, name))


def _write(path: Path, members: Mapping[str, Any]) -> None:
    """Writes an archive, and loads each member as its users will."""
    from padam_grammars.compiler import write_archive

    write_archive(path, members)
    written = Archive(path)
    for key in members:
        written[key]


def _morphology(code: str) -> ModuleType:
    from padam_grammars.compiler import part

    return part(code, "morphology")
