"""The folder that `padam learn tengram` writes: rules.tsv, rules.far and a manifest."""

import os
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from padam import compiler
from padam.base.columns import visible
from padam.base.compiling import require
from padam.base.errors import PadamError, check_choice, check_count
from padam.base.progress import Progress
from padam.files.conllu import Annotated, read_corpus
from padam.files.durable import write_file
from padam.files.reading import Files, Source, listed, name_of
from padam.files.results import Results
from padam.learners.tengram.learning import Settings, Tagged, learn
from padam.learners.tengram.proofreading import proofread
from padam.learners.tengram.working import working
from padam.tables.tengram.sheet import as_listed, open_rules, read_rules, rules_of, write_rules
from padam.tables.tengram.tables import NO_TAG, WIDEST
from padam.text.legacy import font_advice

KIND, FORMAT = "set of TENGRAM rules", 1
TABLE, ARCHIVE = "rules.tsv", "rules.far"
_COLUMNS = ("xpos", "upos")
_USUAL = Settings()


def filled_columns(corpus: Sequence[Annotated]) -> list[str]:
    """`xpos` and `upos`, each if it has tags, and at least half as many as the other."""
    filled = {
        column: sum(getattr(token, column) != NO_TAG for s in corpus for token in s.tokens)
        for column in _COLUMNS
    }
    return [column for column, n in filled.items() if n and 2 * n >= max(filled.values())]


def tagged(corpus: Iterable[Annotated], column: str) -> list[Tagged]:
    return [
        Tagged(
            [as_listed(token.form) for token in sentence.tokens],
            [as_listed(getattr(token, column)) or NO_TAG for token in sentence.tokens],
        )
        for sentence in corpus
    ]


@font_advice()
def learn_tengram(
    corpus: Files,
    out: Source | None,
    *,
    window: int = WIDEST,
    column: str | None = None,
    consistency: str = "word",
    min_support: int | None = None,
    min_confidence: float = _USUAL.confidence,
    prune: bool = True,
    show: str | None = None,
    encoding: str | None = None,
    progress: bool = False,
    force: bool = False,
) -> dict[str, Any]:
    """Learns rules from CoNLL-U into a folder, and gives the number of `rules`.

    With a word to `show`, it also gives the `working` for that word, and `out` may be None.
    """
    settings = _settings(window, consistency, min_support, min_confidence, prune)
    if column is not None:
        check_choice("column", column, _COLUMNS)
    if out is None and not show:
        raise PadamError("give a folder for the rules, or a word to show")
    if out is not None:
        require("compile", "padam learn tengram")
    files, report = listed(corpus), dict[str, Any]()
    annotated = read_corpus(files, encoding)
    columns = [filled for filled in filled_columns(annotated) if column in (None, filled)]
    if not columns:
        wanted = (column or "").upper() or "XPOS or UPOS"
        raise PadamError(f"{', '.join(map(name_of, files))}: the corpus lacks {wanted} tags")
    with Progress(progress) as shown:
        if columns[0] == "upos" and not column:
            shown.stage("The corpus lacks XPOS tags, so the rules are for UPOS")
        sentences = tagged(annotated, columns[0])
        if show:
            steps = "\n".join(working(sentences, as_listed(show), window))
            report["working"] = re.sub("[^\t\n]+", lambda cell: visible(cell[0]), steps)
        if out is not None:
            report["rules"] = _learn_into(out, force, sentences, columns[0], settings, shown)
    return report


def _settings(
    window: int, consistency: str, support: int | None, confidence: float, prune: bool
) -> Settings:
    if window not in range(1, WIDEST + 1):
        raise PadamError(f"window must be from 1 to {WIDEST}, not {window!r}")
    check_choice("consistency", consistency, ("word", "corpus"))
    if support is not None:
        check_count("min_support", support)
    if not 0.5 <= confidence <= 1:
        raise PadamError(f"min_confidence must be from 0.5 to 1, not {confidence!r}")
    return Settings(window, support, confidence, consistency == "corpus", prune)


def _learn_into(
    folder: Source,
    force: bool,
    sentences: Sequence[Tagged],
    column: str,
    settings: Settings,
    progress: Progress,
) -> int:
    fields: dict[str, Any] = {"column": column}
    # Without a checksum, there is no telling whether the table was edited.
    with Results(folder, KIND, FORMAT, force).draft([TABLE, ARCHIVE], [ARCHIVE], fields) as draft:
        words = sum(len(sentence.words) for sentence in sentences)
        progress.stage(f"Learning {column.upper()} rules from {words:,} words")
        learned = learn(sentences, settings, progress)
        progress.stage(
            f"{learned.words:,} words take several tags; of their {learned.reducts:,} rules, "
            f"{learned.inconsistent:,} are inconsistent and {learned.pruned:,} are pruned"
        )
        if settings.prune and not learned.held_back:
            progress.stage("The corpus is too small to hold a part back for pruning")
        write_rules(draft / TABLE, learned.rules, settings.window)
        read_rules(draft / TABLE)
        compiler.write_rules(draft / ARCHIVE, learned.rules)
        tags = {tag for sentence in sentences for tag in sentence.tags}
        fields |= {"rules": len(learned.rules), "tags": sorted(tags - {NO_TAG})}
    progress.stage(f"Wrote {len(learned.rules):,} rules to {Path(folder, TABLE)} and {ARCHIVE}")
    return len(learned.rules)


@font_advice()
def compile_tengram(
    table: Source,
    out: Source,
    *,
    encoding: str | None = None,
    progress: bool = False,
    force: bool = False,
) -> int:
    """Compiles an edited table, which stays as its editor saved it. Gives the number of rules."""
    require("compile", "padam learn tengram")
    results, own = Results(out, KIND, FORMAT, force), Path(out, TABLE)
    earlier = results.earlier()
    sheet = open_rules(Path(table), encoding)
    rules = rules_of(sheet)
    is_own = own.exists() and os.path.samefile(table, own)
    tags = earlier.get("tags") if is_own else None
    tags = list(map(str, tags)) if isinstance(tags, list) else []
    proofread(sheet, rules, tags)
    names = [ARCHIVE] if is_own else [TABLE, ARCHIVE]
    fields = {"column": earlier.get("column"), "rules": len(rules), "tags": tags}
    with results.draft(names, names, fields) as draft:
        if not is_own:
            write_file(draft / TABLE, [Path(table).read_bytes()])
        compiler.write_rules(draft / ARCHIVE, rules)
    Progress(progress).stage(f"Compiled {len(rules):,} rules into {Path(out, ARCHIVE)}")
    return len(rules)
