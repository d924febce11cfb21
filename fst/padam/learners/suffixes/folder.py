"""`padam learn suffixes`: adds texts to a folder of what was learned before."""

import hashlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from copy import copy
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

from padam import compiler
from padam.base.compiling import require
from padam.base.errors import PadamError, warn
from padam.base.records import Analysis
from padam.engine import Archive
from padam.engine.records import split_records
from padam.files import numbers
from padam.files.reading import Files, Source
from padam.files.results import Results
from padam.files.rows import Row
from padam.files.sheets import read_sheet, write_sheet
from padam.grammar import grammar, language_of
from padam.learners import building
from padam.learners.suffixes import evidence as words
from padam.learners.suffixes.evidence import Evidence
from padam.learners.suffixes.phases import Decomposition
from padam.learners.suffixes.roots import LearnedRoot, Lesson, learn_roots
from padam.morphology.analysis import MOST_ANALYSES, Analyser
from padam.morphology.lexicons import ARCHIVE, FORMAT, KIND
from padam.text.inputs import Text, texts

if TYPE_CHECKING:
    from padam.compiler import Paradigm

SOURCE = "learned"
ROOT_COLUMNS = (*building.COLUMNS, "count", "forms")
WORDS = "words.tsv"
TABLES = (WORDS, "suffixes.tsv", "bases.tsv", "decomposed.tsv", "undecomposed.tsv")
_SAMPLE = 20_000  # Characters enough to tell a text's language by.


def learn_suffixes(
    files: Files,
    out: Source,
    *,
    lang: str | None = None,
    encoding: str | None = None,
    progress: bool = False,
    force: bool = False,
) -> dict[str, Any]:
    """Adds raw texts to a learned lexicon, and gives its numbers of `roots` and `suffixes`.

    `running` and `distinct` count the `words`, and those covered `before` and `after`. Without a
    language, it is that of the earlier run, or else that of the first text.
    """
    require("compile", "padam learn suffixes")
    code, given = lang, texts(files, encoding, progress)
    results = Results(out, KIND, FORMAT, force)
    at_first, earlier = results.earlier(), building.earlier_manifest(out, SOURCE, force)

    def refuse_a_race(at_last: dict[str, Any]) -> None:
        if at_last != at_first:
            raise PadamError(f"{out}: another run added to it meanwhile; run this one again")

    names, fields = (*building.FILES, *TABLES), dict[str, Any]()
    with results.draft(names, names, fields, refuse_a_race) as draft:
        if earlier and code not in (None, earlier["language"]):
            raise PadamError(f"{out}: it was learned for {earlier['language']!r}, not for {code!r}")
        code, evidence = earlier.get("language", code), Evidence()
        digests = copy(earlier.get("texts", []))
        if not isinstance(digests, list):
            raise PadamError(f"{out}: damaged lexicon: its list of texts is no list")
        if earlier:
            evidence.add_table(Path(out, WORDS), Analyser(grammar(earlier["language"])))
        code = _read(given, code, evidence, digests)
        paradigms = compiler.paradigms(code)
        kept = _read_roots(Path(out, building.TABLE), paradigms) if earlier else []
        lesson = learn_roots(evidence, Analyser(grammar(code)), compiler.listed(code), paradigms)
        roots, explained = compile_roots(draft, code, lesson, kept)
        rows = ((*root[:-1], " ".join(root.forms)) for root in roots)
        write_sheet(draft / building.TABLE, ROOT_COLUMNS, rows)
        write_sheet(draft / WORDS, words.COLUMNS, evidence.rows())
        _write_phases(draft, lesson.decomposition, lesson.unknown)
        fields |= {"language": code, "source": SOURCE, "texts": digests}
    return {
        "roots": len({root.lemma for root in roots}),
        "suffixes": len(lesson.decomposition.suffix_counts()),
        "running": _coverage(evidence.counts, lesson.unknown, explained),
        "distinct": _coverage(dict.fromkeys(evidence.counts, 1), lesson.unknown, explained),
    }


def _read(given: Iterable[Text], code: str | None, evidence: Evidence, digests: list[str]) -> str:
    """Adds the texts to the evidence, and gives their language. Each text counts only once."""
    empty, usable = [], False
    for name, blocks in given:
        if not code:
            code, blocks = _language(blocks)
        new, digest = Evidence(), hashlib.sha256()
        if code:
            new.add_text(_hashed(blocks, digest.update), Analyser(grammar(code)))
        usable = usable or bool(new.counts)
        if not new.counts:
            empty.append(name)
        elif digest.hexdigest() in digests:
            warn(f"{name} was learned before, and is not counted again")
        else:
            digests.append(digest.hexdigest())
            evidence.add(new)
    if empty or not code:
        wanted = grammar(code).about["name"] if code else "a language that padam knows"
        problem = f"{', '.join(empty)}: no words in {wanted}"
        if not (code and usable):
            raise PadamError(problem)
        warn(problem)
    return code


def _language(blocks: Iterator[str]) -> tuple[str | None, Iterator[str]]:
    start = ""
    for block in blocks:
        start += block
        if len(start) > _SAMPLE and not language_of(start):
            start = ""
        elif len(start) > _SAMPLE:
            break
    return language_of(start), chain([start], blocks)


def _hashed(blocks: Iterator[str], update: Callable[[bytes], None]) -> Iterator[str]:
    for block in blocks:
        update(block.encode())
        yield block


def compile_roots(
    folder: Path, code: str, lesson: Lesson, earlier: Iterable[LearnedRoot] = ()
) -> tuple[list[LearnedRoot], set[str]]:
    """Writes the archive. Gives the roots in it, and the unknown words that it analyses.

    The grammar has the last word: a root goes unless it gives one of the forms that suggested it.
    An earlier root stays until new ones explain all its forms.
    """
    claimed = {form for root in lesson.roots for form in root.forms}
    by_key = {root[:2]: root for root in earlier if not claimed.issuperset(root.forms)}
    by_key |= {root[:2]: root for root in lesson.roots}
    roots = [root for root in by_key.values() if any(form in lesson.unknown for form in root.forms)]
    # Only the roots whose lemma was not seen are in doubt. Unweighted, they compile quickly.
    doubtful = [root for root in roots if root.lemma not in root.forms]
    trial = [root._replace(weight=0) for root in doubtful]
    lemmas = _compile(folder, code, trial, {form for root in trial for form in root.forms})
    refuted = {root for root in doubtful if all(root.lemma not in lemmas[f] for f in root.forms)}
    roots = [root for root in roots if root not in refuted]
    roots.sort(key=lambda root: (-root.occurrences, root.lemma, root.weight))
    lemmas = _compile(folder, code, roots, lesson.unknown)
    return roots, {word for word, found in lemmas.items() if found}


def _compile(
    folder: Path, code: str, roots: Iterable[LearnedRoot], words: Iterable[str]
) -> dict[str, set[str]]:
    """Writes the archive, and gives the lemmas that it finds for each of these words."""
    cells = ((*root[:3], str(root.weight)) for root in roots)
    rows = [Row(building.TABLE, number, row) for number, row in enumerate(cells, 2)]
    building.compile_rows(folder, code, rows, SOURCE)
    parse = Archive(folder / ARCHIVE)["parse"]
    return {
        word: {found.lemma for found in split_records(parse.paths(word, MOST_ANALYSES), Analysis)}
        for word in words
    }


def _read_roots(path: Path, paradigms: Mapping[str, "Paradigm"]) -> list[LearnedRoot]:
    """A root whose paradigm a later grammar lacks is learned afresh, from the stored counts."""
    roots = []
    for row in read_sheet(path, ROOT_COLUMNS, 2):
        lemma, paradigm, meaning, weight, count, forms = row.cells
        cost, times = numbers.decimal(weight), numbers.whole(count)
        if times is None or not cost >= 0:
            raise row.error("damaged: the weight or the count is not a number")
        try:
            compiler.check_root(row._replace(cells=row.cells[:3]), paradigms)
        except PadamError as error:
            warn(f"{error}; its forms are learned afresh")
        else:
            roots.append(LearnedRoot(lemma, paradigm, meaning, cost, times, tuple(forms.split())))
    return roots


def _write_phases(folder: Path, found: Decomposition, counts: Mapping[str, int]) -> None:
    suffixes = found.suffix_counts().most_common()
    write_sheet(folder / "suffixes.tsv", ("suffix", "frequency"), suffixes)
    characteristics = found.characteristics()
    bases = (
        (base, count, " ".join(characteristics[base]))
        for base, count in found.base_counts().most_common()
    )
    write_sheet(folder / "bases.tsv", ("base", "count", "characteristic"), bases)
    cuts = ((word, *cut) for word, cut in sorted(found.cuts.items()))
    header = ("word", "base", "suffix", "phase", "round")
    write_sheet(folder / "decomposed.tsv", header, cuts)
    whole = ((word, counts[word]) for word in found.undecomposed)
    write_sheet(folder / "undecomposed.tsv", ("word", "count"), whole)


def _coverage(
    counts: Mapping[str, int], unknown: Iterable[str], explained: set[str]
) -> dict[str, int]:
    total = sum(counts.values())
    before = total - sum(counts[word] for word in unknown)
    after = before + sum(counts[word] for word in explained)
    return {"words": total, "before": before, "after": after}
