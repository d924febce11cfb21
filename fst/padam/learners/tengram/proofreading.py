"""Finds the slips in an edited table of rules that would compile, and then do the wrong thing."""

import re
from collections.abc import Collection, Sequence

from padam.base.errors import unknown, warn
from padam.files.rows import Row
from padam.files.sheets import Sheet
from padam.grammar import languages
from padam.tables.tengram.rules import Rule
from padam.tables.tengram.sheet import COLUMNS, CONDITIONS
from padam.tagging.model import is_shipped, model_folder, open_model

_SIDES = {
    "c-": re.compile(r"(?:prev|preced|before|left|last)|\w{0,4}[ _\[(]*[-−–] ?\d"),
    "c": re.compile(r"(?:next|follow|after|right|cond|context)|\w{0,4}[ _\[(]*\+? ?\d"),
}
_NOTES = re.compile(r"note|comment|remark|example|gloss|source|why|reason|id$|no\.?$|#")


def proofread(sheet: Sheet, rules: Sequence[Rule], corpus_tags: Collection[str]) -> None:
    """`corpus_tags` are those of the corpus that the table came from, if that is known."""
    used = {tag for rule in rules for tag in _tags(rule)}
    known = set(corpus_tags) or _usual_tags()
    _check_columns(sheet, known | used)
    # A table in a tag set of its own has nothing to be checked against.
    is_comparable = bool(corpus_tags) or 2 * len(used & known) >= len(used)
    # Tamil's tags differ in case alone, as VR-T3SHAA and Vr-T3SHAA do.
    by_folded = {tag.casefold(): tag for tag in sorted(known) if tag.isalpha()}
    unchecked = used - known
    for row, rule in zip(sheet.rows, rules, strict=True):
        is_doubted = bool(corpus_tags) or rule.support is None  # Else some corpus had its tags.
        for tag in filter(unchecked.__contains__, _tags(rule)):
            if meant := by_folded.get(tag.casefold()):
                error = row.error(f"unknown tag {tag!r}; did you mean {meant!r}?")
                if is_doubted and (corpus_tags or any(map(str.isupper, used))):
                    raise error
                warn(str(error))
            elif is_comparable:
                warn(str(row.error(unknown("tag", tag, known))))
            unchecked.remove(tag)


def _tags(rule: Rule) -> list[str]:
    return [*(tag for _, tag in rule.conditions), rule.tag]


def _usual_tags() -> set[str]:
    """The UPOS and XPOS tags that padam's own models give."""
    codes = [code for code in languages() if is_shipped("default", code)]
    models = [open_model(model_folder("default", code)) for code in codes]
    labels = (label for model in models for label in model.classifiers["tag"].labels)
    whole = (tag for model in models for tag in model.xpos.values())
    return {tag for label in labels for tag in label.split()}.union(whole)


def _check_columns(sheet: Sheet, tags: set[str]) -> None:
    """A misnamed condition would be skipped like a column of notes, and widen every rule."""
    assert sheet.header
    folded = {tag.casefold() for tag in tags}
    for at in range(max((len(row.cells) for row in sheet.rows), default=0)):
        name = "".join(sheet.names[at : at + 1])
        cells = [cell for row in sheet.rows for cell in row.cells[at : at + 1] if cell]
        if name in COLUMNS or not cells or _NOTES.match(name):
            continue
        sides = [side for side, pattern in _SIDES.items() if pattern.match(name)]
        if sides or folded.issuperset(map(str.casefold, cells)):
            raise _misnamed(sheet.header, name, sides)
        if name:
            warn(str(sheet.header.error(f"the column {name!r} is skipped as notes; {CONDITIONS}")))


def _misnamed(header: Row, name: str, sides: list[str]) -> Exception:
    distance = "".join(re.findall("[1-5]", name)[:1]) or "1"
    meant = f"did you mean '{sides[0]}{distance}'? The" if sides else "it holds tags, but the"
    return header.error(f"unknown column {name!r}; {meant} {CONDITIONS}")
