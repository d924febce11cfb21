"""Compiles each part of each language into an archive: `python -m padam_grammars [hi[/part]]`."""

import importlib
import os
import pkgutil
import re
import shutil
import sys
import time
from collections.abc import Iterable, Mapping
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType

import pynini

import padam_grammars
from padam.base import places
from padam.base.contract import PARTS, Lacking
from padam.base.errors import PadamError, unknown
from padam.files.sttable import write_far
from padam_grammars.checks import check_part, pairs
from padam_grammars.detection import check_defaults, detection_facts
from padam_grammars.packing import pack_compiled, replacing, write_packed
from padam_grammars.strings import mapping

ENGLISH = f"{places.SHARED}/english"
DATA = Path(places.DATA)
MODELS = Path(__file__).parents[2] / "models"


@cache
def languages() -> dict[str, ModuleType]:
    """Each folder of grammars that names a language, by its code."""
    folders = (found.name for found in pkgutil.iter_modules(padam_grammars.__path__) if found.ispkg)
    packages = (importlib.import_module(f"padam_grammars.{name}") for name in folders)
    found: dict[str, ModuleType] = {}
    for package in (package for package in packages if hasattr(package, "CODE")):
        code, name = package.CODE, package.__name__
        if not (isinstance(code, str) and re.fullmatch(r"[A-Za-z][\w-]*", code, re.ASCII)):
            raise PadamError(f"{name}: the CODE {code!r} is not a language's code, such as 'hi'")
        if found.setdefault(code, package) is not package:
            raise PadamError(f"{found[code].__name__} and {name} both have the CODE {code!r}")
    return found


def parts(code: str) -> list[str]:
    """The parts that a language's folder has."""
    if code not in languages():
        raise PadamError(unknown("language", code, languages()))
    return [name for name in PARTS if find_spec(f"{languages()[code].__name__}.{name}")]


def part(code: str, name: str) -> ModuleType:
    """The module that compiles one part of a language."""
    if name not in parts(code):
        raise Lacking(f"the language {code!r} has no {name!r} part")
    return importlib.import_module(f"{languages()[code].__name__}.{name}")


def checked_members(code: str, name: str) -> dict[str, pynini.Fst]:
    """A part's members as they are stored, or else its first departure from the contract."""
    script = "" if name == "text" else _about(code)["script"]
    module = part(code, name)
    members = module.members() if hasattr(module, "members") else None
    if not isinstance(members, Mapping):
        raise PadamError(f"{code}/{name}: it must have a members() that gives transducers by key")
    check_part(code, name, members, script, parts(code))
    if name != "text":
        return dict(members)
    about = pairs(members["about"])
    about |= detection_facts(code, about["unicode_script"], languages())
    return {**members, "about": mapping(about.items())}


@cache
def _about(code: str) -> dict[str, str]:
    return pairs(checked_members(code, "text")["about"])


def write_archive(path: Path, members: Mapping[str, pynini.Fst]) -> None:
    """Writes an `sttable` FAR whose arcs are sorted by input, whole or not at all."""
    with replacing(path) as draft:
        write_far(draft, members, partial(_stored, members))


def _stored(members: Mapping[str, pynini.Fst], key: str) -> bytes:
    return bytes(members[key].copy().arcsort("ilabel").write_to_string())


def model_source(code: str, folder: str) -> Path:
    """Where a shipped model is committed: models/hi for the default, else as models/open/hi."""
    return MODELS / code if folder == places.MODELS["default"] else MODELS / folder / code


def compile_model(source: Path, target: Path) -> Path:
    """A committed model has no archive; that is compiled from its tables."""
    from padam_grammars import trained

    members = trained.members(source)
    path = write_packed(target / "tagger.far", members, partial(_stored, members))
    for name in ("manifest.json", "weights.bin", "README.md"):
        shutil.copyfile(source / name, target / name)
    return path


def compile_part(target: str) -> str:
    started = time.process_time()
    code, name = target.split("/")
    if name in places.MODELS.values():
        path = compile_model(model_source(code, name), DATA / code / name)
    elif target == ENGLISH:
        from padam_grammars.english import shared

        members = shared.members(MODELS / name)
        path = write_packed(DATA / f"{target}.far", members, partial(_stored, members))
    else:
        members = checked_members(code, name)
        stored = partial(_stored, members)
        letters = "" if name == "text" else _about(code)["letters"]
        path = write_packed(DATA / code / f"{name}.far", members, stored, letters)
    return f"{target}: {path.stat().st_size / 1e6:.1f} MB in {time.process_time() - started:.0f} s"


def pack() -> None:
    """Packs what is compiled already, in seconds."""
    for code in (code for code in languages() if (DATA / code).is_dir()):
        for path in pack_compiled(DATA / code):
            print(f"{path.relative_to(DATA)}: {path.stat().st_size / 1e6:.1f} MB", file=sys.stderr)


def main(wanted: Iterable[str]) -> None:
    check_defaults(languages())
    for code in languages():
        if "text" not in parts(code):
            raise PadamError(f"{code}/text: every language must have this part")
    targets = [f"{code}/{name}" for name in PARTS for code in languages() if name in parts(code)]
    models = [(code, folder) for folder in places.MODELS.values() for code in languages()]
    targets += ["/".join(model) for model in models if model_source(*model).is_dir()]
    speakers = {code for code in languages() if "english" in parts(code)}
    targets += [ENGLISH] * bool(speakers)
    if wanted := set(wanted):
        wanted |= {ENGLISH} if wanted & speakers else set()
        for name in wanted.difference(targets, languages()):
            raise PadamError(unknown("language or part", name, [*targets, *languages()]))
        targets = [target for target in targets if {target, target.split("/")[0]} & wanted]
    with ProcessPoolExecutor(min(len(targets), os.cpu_count() or 1, 4)) as pool:
        for report in pool.map(compile_part, targets):
            print(report, file=sys.stderr)
