"""Commands end with one line, whatever happens to their workers, memory or streams."""

import gzip
import io
import json
import os
import resource
import shlex
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import padam
from padam.files.lines import whole_lines

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc and resource limits")

PADAM = [sys.executable, "-m", "padam"]
PIPES = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
MEMORY = 300 << 20
HORSE = "वह काला घोड़ा सो रहा है।"


def with_little_memory(*arguments):
    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))

    pipes = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE}
    done = subprocess.run([*PADAM, *arguments], preexec_fn=limit, text=True, **pipes)
    return done.returncode, done.stderr


@pytest.mark.parametrize("worker", [0, 1])
@pytest.mark.parametrize("goes_on", [False, True])
def test_whichever_worker_dies_the_command_says_so(worker, goes_on):
    command = [*PADAM, "tag", "--model", "rules", "--jobs", "2", "--format", "groups"]
    with subprocess.Popen(command, bufsize=0, **PIPES) as process:
        process.stdin.write(f"{HORSE}\n".encode())
        process.stdout.readline()
        workers = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
        os.kill(int(workers[worker]), signal.SIGKILL)
        if goes_on:
            process.communicate(f"{HORSE}\n".encode() * 20_000, timeout=60)
        else:
            assert process.wait(60) == 1
            assert process.stderr.read() == b"padam: a worker process ended unexpectedly\n"
    assert process.returncode == 1
    assert not any(Path("/proc", pid).exists() for pid in workers)


@pytest.fixture(scope="module")
def endless_line(tmp_path_factory):
    path = tmp_path_factory.mktemp("long") / "line.gz"
    path.write_bytes(gzip.compress("कम".encode() * 200_000) * 900)
    return path


@pytest.mark.parametrize(
    "command",
    [
        *("normalize", "verbalize", "phonemize", "translit --from deva --to iso", "generate"),
        *("tag --input conllu", "tag --input lines --keep-blank", "evaluate"),
        *("build --out {}.d", "train --out {}.d", "learn tengram --out {}.d --compile"),
    ],
)
def test_a_line_of_a_gigabyte_is_refused_at_once(endless_line, command):
    words = [word.format(endless_line) for word in command.split()]
    status, error = with_little_memory(*words, endless_line)
    assert (status, error.count("\n")) == (1, 1)
    assert "line.gz:1: a " in error and "may have at most" in error


def test_a_long_line_of_words_streams(tmp_path):
    (tmp_path / "in.gz").write_bytes(gzip.compress(f"{HORSE} ".encode() * 20_000) * 30)
    assert with_little_memory("normalize", tmp_path / "in.gz") == (0, "")


@pytest.mark.parametrize("command", ["tag", "tag --model rules", "analyze", "ssml"])
def test_a_long_line_without_spaces_streams(tmp_path, command):
    (tmp_path / "in.gz").write_bytes(gzip.compress("कम".encode() * 100_000) * 6)
    assert with_little_memory(*command.split(), tmp_path / "in.gz") == (0, "")


def test_a_line_in_parts_is_read_as_the_whole_line_is():
    line = "सन् 1857 में ₹5 करोड़ और 10 - 15 किलो। वह घर गया और उसने खाना खाया " + "फिर सो गया " * 5
    text = f"पहली\n{line * 50}\n\n{line * 50}"
    blocks = (text[at : at + 77] for at in range(0, len(text), 77))
    batches = list(whole_lines("text", blocks, in_parts=True, longest=600))
    verbalize = padam.load("hi", "rules").verbalize
    parts = ["\n".join(map(verbalize, batch.lines)) + batch.ending for batch in batches]
    assert len(parts) > 10
    assert "".join(parts) == "".join(f"{verbalize(line)}\n" for line in text.split("\n"))


def test_an_error_in_a_part_says_where_the_part_began():
    strict = padam.Transliterator("deva", "iso", strict=True)
    with pytest.raises(
        padam.PadamError, match=r":2: after character [\d,]+: column \d+: ill-formed"
    ):
        text = io.StringIO("घर\n" + "घर " * 400_000 + "ाा")
        padam.convert_lines(strict, text, io.StringIO(), in_parts=True)


def test_want_of_memory_gets_one_line(tmp_path):
    (tmp_path / "rows.gz").write_bytes(gzip.compress((b"a" * 900_000 + b"\n") * 2) * 500)
    done = with_little_memory("build", tmp_path / "rows.gz", "--out", tmp_path / "out")
    assert done == (1, "padam: out of memory\n")


@pytest.mark.parametrize(
    "command", ["tag -t घर", "normalize -t घर", "tag --jobs 2 -t घर", "--help"]
)
@pytest.mark.parametrize(
    ("redirection", "message"),
    [
        (">&-", "standard output is closed"),
        (">&- <&-", "standard output is closed"),
        (">/dev/full", "standard output: No space left on device"),
    ],
)
def test_an_output_that_cannot_be_written_gets_one_line(command, redirection, message):
    line = f"{shlex.join(PADAM)} {command} {redirection}"
    done = subprocess.run(line, shell=True, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (1, f"padam: {message}\n")


def test_errors_do_not_go_to_the_output_when_standard_error_is_closed():
    done = subprocess.run(f"{shlex.join(PADAM)} tag nowhere 2>&-", shell=True, capture_output=True)
    assert (done.returncode, done.stdout) == (1, b"")


def test_json_lines_stay_lines_for_any_reader(run):
    text = "घर\u2028बाग़\u2029नदी\x85पेड़"
    (line,) = run("tag", "--model", "rules", "--format", "json", "-t", text)[1].splitlines()
    assert json.loads(line)["text"] == text


def test_control_codes_do_not_reach_the_terminal(run):
    text = "घर \x1b[2J\x07 \x9b \u202eआया"
    out = run("tag", "--model", "rules", "--format", "table", "--explain", "-t", text)[1]
    assert out.startswith("घर \\x1b[2J\\x07 \\x9b \\u202eआया\n")
    assert all(line.isprintable() for line in out.split("\n"))
