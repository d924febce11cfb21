"""A build compiles the archives again whenever anything that they come from has changed."""

import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
IMPORT_THE_COMPILER = """
import importlib, pkgutil, sys, padam_grammars
for found in pkgutil.walk_packages(padam_grammars.__path__, "padam_grammars."):
    importlib.import_module(found.name)
for name, module in sys.modules.items():
    if name.startswith(("padam.", "padam_grammars")):
        print(module.__file__)
"""


@pytest.fixture
def fingerprint(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "build")
    return import_module("fingerprint")


def test_it_covers_every_module_that_the_compiler_imports(fingerprint):
    """Of the engine it covers only the packed format, so that other work there compiles nothing."""
    done = subprocess.run(
        [sys.executable, "-c", IMPORT_THE_COMPILER], capture_output=True, text=True, check=True
    )
    imported = set(map(Path, done.stdout.splitlines()))
    assert ROOT / "fst" / "padam" / "tables" / "weights.py" in imported
    engine = ROOT / "fst" / "padam" / "engine"
    assert engine / "packed" / "writing.py" in imported
    written = {path for path in imported if path.suffix == ".py" and path.parent != engine}
    assert written - set(fingerprint.sources(ROOT)) == set()


@pytest.mark.parametrize(
    "name",
    [
        *("fst/padam/tables/weights.py", "fst/padam/engine/packed/table.pxd"),
        *("grammars/padam_grammars/a/b.tsv", "models/hi/README.md"),
    ],
)
def test_a_changed_source_changes_it(fingerprint, tmp_path, name):
    (tmp_path / name).parent.mkdir(parents=True)
    (tmp_path / name).write_text("one")
    before = fingerprint.fingerprint(tmp_path)
    (tmp_path / name).write_text("two")
    assert fingerprint.fingerprint(tmp_path) != before
