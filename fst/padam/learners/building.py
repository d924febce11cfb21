"""Compiles rows of lemmas and paradigms into a folder that `--lexicon` takes."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from padam import compiler
from padam.base.compiling import require
from padam.base.errors import PadamError, unknown, warn
from padam.files import numbers
from padam.files.reading import File, Files, Source, listed, name_of
from padam.files.results import ADVICE, Results
from padam.files.rows import Row
from padam.files.sheets import read_sheet, write_sheet
from padam.files.storage import MANIFEST
from padam.grammar import grammar, language_of
from padam.morphology.analysis import Analyser
from padam.morphology.lexicons import ARCHIVE, FORMAT, KIND
from padam.text.legacy import font_advice

if TYPE_CHECKING:
    from padam.compiler import Paradigm

COLUMNS = ("lemma", "paradigm", "meaning", "weight")
TABLE = "lexicon.tsv"
FILES = (TABLE, ARCHIVE)
SOURCE = "lexicon"

_COMMANDS = {"lexicon": "padam build", "learned": "padam learn suffixes"}


@font_advice()
def build(
    tables: Files,
    out: Source,
    *,
    lang: str | None = None,
    encoding: str | None = None,
    force: bool = False,
) -> int:
    """Compiles tables of lemmas and paradigms into a lexicon, and gives the number of rows."""
    require("compile", "padam build")
    tables = listed(tables)
    rows = [row for table in tables for row in read_sheet(table, COLUMNS, 2, encoding)]
    if not rows:
        raise PadamError(f"{', '.join(map(name_of, tables))}: no rows of lemma and paradigm")
    code = lang or _language(rows)
    analyser, known = Analyser(grammar(code)), compiler.paradigms(code)
    names = {analyser.spell(name): name for name in known}
    rows = [_tidy(row, analyser, names, known) for row in rows]
    if earlier_manifest(out, SOURCE, force) and not force:
        _keep_own_table(tables, Path(out, TABLE))
    fields = {"language": code, "source": SOURCE}
    with Results(out, KIND, FORMAT, force).draft(FILES, FILES, fields) as draft:
        compile_rows(draft, code, rows, SOURCE)
        write_sheet(draft / TABLE, COLUMNS, (row.cells for row in rows), numbers=["weight"])
    return len(rows)


def paradigms(lang: str) -> dict[str, dict[str, Any]]:
    """The paradigms that a row may name: what `lemmas` each takes, and its `meanings`."""
    require("compile", "padam build")
    known = compiler.paradigms(lang) if compiler.takes_words(lang) else {}
    return {
        name: {"lemmas": paradigm.requirement, "meanings": list(paradigm.meanings)}
        for name, paradigm in known.items()
    }


def _language(rows: Sequence[Row]) -> str:
    for row in rows:
        if code := language_of(row.cells[1]) or language_of(row.cells[0]):
            return code
    raise rows[0].error(f"{rows[0].cells[0]!r} is in no script that padam knows")


def _tidy(row: Row, analyser: Analyser, names: dict[str, str], known: dict[str, "Paradigm"]) -> Row:
    """The row without what typing leaves in it: joiners, capitals, a decimal comma."""
    lemma, name, meaning, weight = row.cells
    language = analyser.grammar
    if not (
        language.shares_script(language_of(name) or language.code)
        and language.letters.search(lemma)
    ):
        raise row.error(
            f"{lemma!r} is not a {language.about['name']} word; "
            "a folder holds one language, in its own script"
        )
    lemma = re.sub("[\u200b-\u200d\u2060\u00ad\ufeff]", "", lemma)
    if stray := re.search(r"[^\w\s.:-]", language.letters.sub("", lemma)):
        raise row.error(f"{lemma!r} is not one word: it holds {stray[0]!r}")
    if analyser.spell(name) not in names:
        fitting = [name for name, paradigm in known.items() if paradigm.fits(lemma)]
        advice = f"; those that fit {lemma!r} are {', '.join(fitting)}" if fitting else ""
        raise row.error(unknown("paradigm", name, known) + advice)
    cells = lemma, names[analyser.spell(name)], meaning.casefold(), _weight(row, weight)
    return row._replace(cells=cells)


def _weight(row: Row, text: str) -> str:
    """As Python writes numbers. What is no number is left for the grammar to refuse."""
    if "," not in text and not re.search(r"[^\d.]", text.strip("-")):
        return text
    plain = numbers.ungrouped(text)
    if re.fullmatch(r"\d{1,3},\d{3}", text) and plain != text:  # It could be either.
        warn(str(row.error(f"the weight {text} is read as {plain}, not as a fraction")))
    number = numbers.decimal(plain)
    return f"{number:.12g}" if number >= 0 else text


def _keep_own_table(tables: Sequence[File], stored: Path) -> None:
    """A stored table that is edited and built again must not lose its comments or columns."""
    paths = [name for name in map(name_of, tables) if os.path.exists(name)]
    if stored.exists() and any(map(stored.samefile, paths)):
        raise PadamError(f"{stored}: it would be overwritten by its own rows; {ADVICE}")


def earlier_manifest(out: Source, source: str, force: bool) -> dict[str, Any]:
    """That of an earlier result of the same command, if any. Only `force` replaces another's."""
    manifest = Results(out, KIND, FORMAT, force).earlier()
    if not manifest:
        return {}
    if not isinstance(manifest.get("language"), str):
        fault = "damaged lexicon: it names no language"
    elif manifest.get("source") != source:
        command = _COMMANDS.get(str(manifest.get("source")), "another command")
        fault = f"it holds the result of `{command}`"
    else:
        return manifest
    if not force:
        raise PadamError(f"{out}: {fault}; its {MANIFEST} would be lost, so {ADVICE}")
    return {}


def compile_rows(folder: Path, code: str, rows: Sequence[Row], source: str) -> None:
    compiler.write_lexicon(folder / ARCHIVE, code, rows, source)
