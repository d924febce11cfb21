"""Writes the archives for other systems, one licence to an archive. See docs/archives.md."""

import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from padam.base.errors import PadamError, warn
from padam.engine import Archive
from padam.exporting.choosing import chosen, patterns_in
from padam.exporting.examples import Examples
from padam.exporting.keys import HEARD_STEP, LEARNED, STEP, describe, is_private
from padam.exporting.own import OwnSteps
from padam.files.reading import Source
from padam.files.results import Results
from padam.files.storage import read_manifest
from padam.files.sttable import write_far
from padam.grammar import Grammar, grammar, languages
from padam.tagging import model as models
from padam.tagging.names import BUILT_IN, folders, model_name

KIND, FORMAT = "export", 1
OWN_LICENCE = "Apache-2.0"
HABITS_LICENCE = "CC-BY-SA-4.0"
HABITS_CREDIT = (
    "Spelling habits learned from Dakshina (Roark et al. 2020), Aksharantar (Madhani et al. 2023), "
    "wordfreq and the other texts that padam's NOTICE names"
)
FREE_MODELS = ("rules", "open")  # With these, nothing that is share-alike is written.
UNKNOWN_TERMS = {
    "licence": "that of the corpus on which the model was trained",
    "credit": "Made by `padam train`",
}


class Contents(NamedTuple):
    """One archive to write: each exported key, and the key that it has in `source`."""

    name: str
    licence: str
    credit: str
    source: Grammar | Archive
    keys: dict[str, str]

    def stored(self, key: str) -> memoryview:
        return self.source.stored(self.keys[key])


ByLanguage = dict[str, list[Contents]]


def export(
    folder: Source,
    model: Source = "default",
    *,
    lang: str | None = None,
    say: Source | Sequence[Source] | None = None,
    rules: Source | Sequence[Source] | None = None,
    keys: str | Iterable[str] | None = None,
    force: bool = False,
) -> dict[str, Any]:
    """Writes the archives and their manifest, and returns what it says of those just written.

    With `keys`, which may be patterns such as `deva_to_*`, it writes only those members.
    """
    model = model_name(os.fspath(model))
    codes = [grammar(lang).code] if lang else languages()
    taggers = _taggers(model, lang, codes)
    wanted = _offered(model, codes, taggers)
    if keys is not None:
        wanted = _narrowed(wanted, patterns_in(keys))
    own_steps = OwnSteps(folders(say or ()), folders(rules or ()))
    names = [contents.name for archives in wanted.values() for contents in archives]
    if (say or rules) and not any(name.endswith("-tts.far") for name in names):
        raise PadamError("your own readings go into a -tts.far, and none would be written")
    results = Results(folder, KIND, FORMAT, force)
    written: dict[str, Any] = {}
    fields: dict[str, Any] = {}

    def list_archives(earlier: dict[str, Any]) -> None:
        fields["archives"] = dict(sorted((_staying(folder, earlier) | written).items()))

    with results.draft(names, _staying(folder, results.earlier()), fields, list_archives) as draft:
        for code, archives in wanted.items():
            examples = Examples(grammar(code), taggers.get(code))
            for contents in archives:
                entry = written[contents.name] = _entry(contents, grammar(code), examples)
                own = own_steps.added(code, entry) if contents.name == f"{code}-tts.far" else {}
                _write(draft / contents.name, contents, own)
    if not written:
        warn(
            f"{grammar(codes[0])} has no part that other systems can use, so no archive is written"
        )
    return written


def _write(path: Path, contents: Contents, own: dict[str, bytes]) -> None:
    write_far(path, [*own, *contents.keys], lambda key: own.get(key) or contents.stored(key))


def _taggers(model: str, code: str | None, codes: Sequence[str]) -> dict[str, Archive]:
    if model == "rules":
        return {}
    if model in BUILT_IN:
        codes = [each for each in codes if models.is_shipped(model, each)]
    else:
        codes = [grammar(models.language_of_model(model, code)).code]
    return {c: Archive(os.path.join(models.model_folder(model, c), models.ARCHIVE)) for c in codes}


def _offered(model: str, codes: Sequence[str], taggers: dict[str, Archive]) -> ByLanguage:
    return {
        code: [one for one in _archives(grammar(code), taggers.get(code), model) if one.keys]
        for code in codes
    }


def _narrowed(offered: ByLanguage, patterns: list[str]) -> ByLanguage:
    """A key stays in its own archive, and so under its own licence."""
    shipped = _offered("default", languages(), _taggers("default", None, languages()))
    keys = chosen(patterns, _keys_by_name(offered), _keys_by_name(shipped))
    return {
        code: [
            one._replace(keys={key: one.keys[key] for key in keys[one.name]})
            for one in archives
            if keys[one.name]
        ]
        for code, archives in offered.items()
    }


def _keys_by_name(offered: ByLanguage) -> dict[str, dict[str, str]]:
    return {one.name: one.keys for archives in offered.values() for one in archives}


def _staying(folder: Source, manifest: dict[str, Any]) -> dict[str, Any]:
    """The archives that an earlier export left here. They stay, and so stay in the manifest."""
    archives = manifest.get("archives")
    listed = archives.items() if isinstance(archives, dict) else ()
    return {name: entry for name, entry in listed if os.path.isfile(Path(folder, name))}


def _archives(members: Grammar, tagger: Archive | None, model: str) -> Iterator[Contents]:
    code = members.code
    public = [key for key in members if not is_private(key)]
    rules = {key: key for key in public if not key.startswith((LEARNED, STEP, HEARD_STEP))}
    heard = {key: key for key in public if key.startswith(HEARD_STEP)}
    steps = {key: key for key in public if key.startswith(STEP)}
    habits = {key.removeprefix(LEARNED): key for key in public if key.startswith(LEARNED)}
    yield Contents(f"{code}.far", OWN_LICENCE, "padam", members, rules)
    yield Contents(f"{code}-tts.far", OWN_LICENCE, "padam", members, steps)
    yield Contents(f"{code}-asr.far", OWN_LICENCE, "padam", members, heard)
    if model not in FREE_MODELS:
        yield Contents(f"{code}-readable.far", HABITS_LICENCE, HABITS_CREDIT, members, habits)
    if tagger is not None:
        terms = _terms(model, code)
        yield Contents(f"{code}-tagger.far", *terms, tagger, {key: key for key in tagger})


def _terms(model: str, code: str) -> tuple[str, str]:
    """A model's licence and credit, which its manifest may state."""
    stated = read_manifest(models.model_folder(model, code), models.KIND, models.FORMAT)
    licence, credit = (
        str(stated.get(name) or otherwise) for name, otherwise in UNKNOWN_TERMS.items()
    )
    return licence, credit


def _entry(contents: Contents, members: Grammar, examples: Examples) -> dict[str, Any]:
    keys = {}
    for key, own in sorted(contents.keys.items()):
        contents.source[own]  # A damaged member is reported here, not in the other system.
        row = describe(own, members)
        keys[key] = {
            "input": row and row.input,
            "output": row and row.output,
            "example": row and examples.example(own, row.sample),
            "licence": contents.licence,
        }
    terms = {"licence": contents.licence, "credit": contents.credit}
    return {"language": members.code, **terms, "keys": keys}
