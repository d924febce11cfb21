"""The build backend: setuptools, after compiling the archives if they are absent or out of date.

An sdist carries the archives, so only a build from a checkout needs Pynini.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from setuptools import build_meta
from setuptools.build_meta import (
    prepare_metadata_for_build_editable,
    prepare_metadata_for_build_wheel,
)

from fingerprint import fingerprint

__all__ = [
    "build_editable",
    "build_sdist",
    "build_wheel",
    "get_requires_for_build_editable",
    "get_requires_for_build_sdist",
    "get_requires_for_build_wheel",
    "prepare_metadata_for_build_editable",
    "prepare_metadata_for_build_wheel",
]

ROOT = Path(__file__).parents[1]
DATA = ROOT / "fst" / "padam" / "data"
STAMP = DATA / "sources.sha256"
COMPILER_NEEDS = ["pynini>=2.1.6", "regex"]

Settings = dict[str, Any] | None


def _is_compiled() -> bool:
    return STAMP.exists() and STAMP.read_text() == fingerprint(ROOT)


def _compile(engine_is_built: bool = False) -> None:
    """The engine packs the archives, so it is built first. A wheel then reuses that build."""
    if _is_compiled():
        return
    shutil.rmtree(DATA, ignore_errors=True)
    if not engine_is_built:
        command = [sys.executable, "setup.py", "--quiet", "build_ext", "--inplace"]
        subprocess.run(command, cwd=ROOT, check=True)
    paths = [str(ROOT / "fst"), str(ROOT / "grammars"), os.environ.get("PYTHONPATH", "")]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, paths))}
    subprocess.run([sys.executable, "-m", "padam_grammars"], env=environment, check=True)
    STAMP.write_text(fingerprint(ROOT))


def get_requires_for_build_wheel(config_settings: Settings = None) -> list[str]:
    return [] if _is_compiled() else COMPILER_NEEDS


get_requires_for_build_sdist = get_requires_for_build_editable = get_requires_for_build_wheel


def build_wheel(
    wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None
) -> str:
    for earlier in (ROOT / "build" / "output").glob("lib*"):  # It would keep files since deleted.
        shutil.rmtree(earlier)
    _compile()
    return build_meta.build_wheel(wheel_directory, config_settings, metadata_directory)


def build_editable(
    wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None
) -> str:
    if "strict" in (config_settings or {}).values():  # It links only the files that exist by then.
        _compile()
    wheel = build_meta.build_editable(wheel_directory, config_settings, metadata_directory)
    _compile(engine_is_built=True)
    return wheel


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    _compile()
    return build_meta.build_sdist(sdist_directory, config_settings)
