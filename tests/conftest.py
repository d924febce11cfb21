import shutil
from pathlib import Path

import pytest

from padam.cli import main

SHARED_DATA = Path(__file__).parents[2] / "shared" / "data"


@pytest.fixture(scope="session")
def data():
    """The folder of public corpora. A test that asks for it is skipped where it is absent."""
    if not SHARED_DATA.is_dir():
        pytest.skip("the public corpora are not in ../shared/data")
    return SHARED_DATA


@pytest.fixture
def run(capsys):
    """Runs the command in this process, and gives its exit status, output and errors."""

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def stored(tmp_path):
    """Unpacks a sample from tests/stored, and gives its folder."""

    def unpack(name):
        shutil.unpack_archive(Path(__file__).with_name("stored") / f"{name}.zip", tmp_path / name)
        return tmp_path / name

    return unpack
