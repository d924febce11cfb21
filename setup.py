"""The engine's extension modules. All else is in pyproject.toml and build/backend.py."""

import os
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

FLAGS = [] if sys.platform == "win32" else ["-std=c++11", "-O2", "-g0"]
# Bounds are checked once, when an archive or a model is loaded.
DIRECTIVES = {"language_level": 3, "boundscheck": False, "cdivision": True, "auto_pickle": False}

extensions = [
    Extension(
        ".".join(source.with_suffix("").parts[1:]),
        [source.as_posix()],
        language="c++",
        extra_compile_args=FLAGS,
    )
    for source in sorted(Path("fst/padam/engine").rglob("*.pyx"))
]

setup(
    ext_modules=cythonize(extensions, include_path=["fst"], compiler_directives=DIRECTIVES),
    options={
        # Setuptools leaves its own build folder out of the sdist, and build/ holds source.
        "build": {"build_base": "build/output"},
        "build_ext": {"parallel": min(os.cpu_count() or 1, 8)},
    },
)
