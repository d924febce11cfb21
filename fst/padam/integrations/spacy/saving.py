"""The saved component: options.json and copies of the user's files, in a folder or a ZIP."""

import io
import json
import os
import shutil
import tempfile
import weakref
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from padam import PadamError
from padam.integrations.spacy.options import Options

OPTIONS, FORMAT = "options.json", 1


def pack(written: Options, located: Options) -> bytes:
    """The options as the config gave them, and the files from where they are now."""
    packed = io.BytesIO()
    record = {"format": FORMAT, "options": written._asdict()}
    # A bare ZipInfo has a fixed date, so the same component always gives the same bytes.
    with _file_errors(), zipfile.ZipFile(packed, "w") as archive:
        archive.writestr(zipfile.ZipInfo(OPTIONS), json.dumps(record, indent=1))
        for name, path in located.files():
            archive.writestr(zipfile.ZipInfo(name), path.read_bytes())
    return packed.getvalue()


def unpack(packed: bytes, folder: Path) -> None:
    try:
        with _file_errors(), zipfile.ZipFile(io.BytesIO(packed)) as archive:
            archive.extractall(folder)
    except zipfile.BadZipFile as error:
        raise PadamError(f"not a saved padam component, or a damaged one: {error}") from None


def write(packed: bytes, folder: Path) -> None:
    """Renames new files into place, since a running pipeline may have the old ones mapped."""
    with _file_errors():
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".padam-draft-", dir=folder) as scratch:
            draft = Path(scratch, "new")
            unpack(packed, draft)
            for path in sorted(draft.iterdir(), key=lambda path: path.name == OPTIONS):
                if (folder / path.name).is_dir():
                    (folder / path.name).rename(Path(scratch, f"old-{path.name}"))
                path.replace(folder / path.name)


def read_options(folder: Path) -> Options:
    path = folder / OPTIONS
    with _file_errors():
        text = path.read_bytes()
    try:
        record = json.loads(text)
        if record["format"] <= FORMAT:
            options = Options(**record["options"])
            return options._replace(lexicon=tuple(options.lexicon))
    except (ValueError, LookupError, TypeError) as error:
        raise PadamError(f"{path}: damaged: {error}") from None
    raise PadamError(f"{path}: a newer padam saved this component; upgrade padam")


def temporary_folder(owner: object) -> Path:
    """A folder that lasts as long as its owner."""
    with _file_errors():
        folder = tempfile.mkdtemp(prefix="padam-spacy-")
    weakref.finalize(owner, _remove, folder, os.getpid())
    return Path(folder)


def _remove(folder: str, maker: int) -> None:
    if os.getpid() == maker:  # A forked worker shares its parent's folder.
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def _file_errors() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        raise PadamError(f"{place}{error.strerror}") from None
