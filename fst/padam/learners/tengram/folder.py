"""The folder that `padam learn tengram` writes: rules.tsv, rules.far and a manifest."""

import shutil
from collections.abc import Iterable, Sequence
from pathlib import Path

from padam import compiler
from padam.base.errors import PadamError
from padam.base.progress import Progress
from padam.files.conllu import Annotated
from padam.files.storage import MANIFEST, read_manifest, replacing, write_manifest
from padam.learners.tengram.learning import Settings, Tagged, learn
from padam.tables.tengram.sheet import as_listed, read_rules, write_rules
from padam.tables.tengram.tables import NO_TAG

KIND, FORMAT = "set of TENGRAM rules", 1
TABLE, ARCHIVE = "rules.tsv", "rules.far"


def filled_columns(corpus: Sequence[Annotated]) -> list[str]:
    """`xpos` and `upos`, each if it has tags, and at least half as many as the other."""
    filled = {
        column: sum(getattr(token, column) != NO_TAG for s in corpus for token in s.tokens)
        for column in ("xpos", "upos")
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


def learn_into(
    folder: str, sentences: Sequence[Tagged], column: str, settings: Settings, progress: Progress
) -> None:
    _earlier_manifest(folder)
    with replacing(folder) as draft:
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
        compiler.write_rules(draft / ARCHIVE, learned.rules)
        write_manifest(draft, KIND, FORMAT, column=column, rules=len(learned.rules))
    progress.stage(f"Wrote {len(learned.rules):,} rules to {Path(folder, TABLE)} and {ARCHIVE}")


def compile_into(folder: str, table: Path, encoding: str | None, progress: Progress) -> None:
    """Compiles an edited table, which stays as its editor saved it."""
    column = _earlier_manifest(folder).get("column")
    rules = read_rules(table, encoding)
    with replacing(folder) as draft:
        if table.resolve() != Path(folder, TABLE).resolve():
            shutil.copyfile(table, draft / TABLE)
        compiler.write_rules(draft / ARCHIVE, rules)
        write_manifest(draft, KIND, FORMAT, column=column, rules=len(rules))
    progress.stage(f"Compiled {len(rules):,} rules into {Path(folder, ARCHIVE)}")


def _earlier_manifest(folder: str) -> dict[str, object]:
    """Refuses a folder whose manifest is another's, such as a model's, or is newer than padam."""
    if not Path(folder, MANIFEST).is_file():
        return {}
    try:
        return read_manifest(folder, KIND, FORMAT)
    except PadamError as error:
        raise PadamError(f"{error}; give another --out, or remove its {MANIFEST}") from None
