"""What the benchmarks share: the running text, and the cost of a whole process."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

PADAM = [sys.executable, "-m", "padam"]
# They would make every Python process compile its modules anew, or write a line at a time.
_UNUSUAL = ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED")


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float  # Never below that of this process, so keep this one small.


def cost(
    command: Sequence[str | Path],
    given: Path | None = None,
    settings: Mapping[str, str] | None = None,
    cores: int = 1,
) -> Cost:
    """One run on so many cores, with a file as its standard input and its output thrown away."""
    environment = {name: value for name, value in os.environ.items() if name not in _UNUSUAL}
    environment |= {"PYTHONUTF8": "1", **(settings or {})}
    allowed = os.sched_getaffinity(0)
    with open(given or os.devnull, "rb") as source:
        os.sched_setaffinity(0, sorted(allowed)[-cores:])
        started = time.perf_counter()
        try:
            process = subprocess.Popen(
                command, stdin=source, stdout=subprocess.DEVNULL, env=environment
            )
        finally:
            os.sched_setaffinity(0, allowed)
        _, status, usage = os.wait4(process.pid, 0)
    wall, process.returncode = time.perf_counter() - started, os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Cost(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def running_text(data: Path, code: str) -> Iterator[str]:
    """The lines of a language's treebanks and raw texts, each once."""
    seen = set()
    for path in [*sorted((data / code).glob("*.conllu")), *sorted((data / code).glob("*.txt"))]:
        if "guidelines" in path.name:
            continue
        with path.open(encoding="utf-8") as lines:
            for line in lines:
                is_text = path.suffix == ".txt" or line.startswith("# text = ")
                text = line.removeprefix("# text = ")
                if is_text and hash(text) not in seen:
                    seen.add(hash(text))
                    yield text
