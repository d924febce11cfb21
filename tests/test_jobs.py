"""How batches are spread over processes."""

import multiprocessing
import os
import subprocess
import sys

import pytest

from padam.base.errors import PadamError
from padam.base.jobs import as_they_arrive

FORKED = pytest.mark.skipif(multiprocessing.get_start_method() != "fork", reason="needs fork")


@FORKED
def test_warm_workers_inherit_what_the_first_batch_left():
    seen = []

    def work(batch):
        seen.append(batch)
        return batch, seen[0], os.getpid()

    batches, firsts, processes = zip(*as_they_arrive(work, range(20), 2, warm=True), strict=True)
    assert batches == tuple(range(20))
    assert set(firsts) == {0}
    assert processes[0] == os.getpid() not in processes[1:]


@FORKED
def test_a_free_worker_takes_the_turn_of_a_busy_one():
    """Six batches are out at once, so in strict turns the other worker would stop at three."""
    fourth, done = multiprocessing.Event(), []

    def work(batch):
        done.append(batch)
        if len(done) == 4:
            fourth.set()
        return fourth.wait(60) if batch == 0 else batch

    assert list(as_they_arrive(work, range(8), 2)) == [True, *range(1, 8)]


@pytest.mark.parametrize("warm", [False, True])
@pytest.mark.parametrize("good", [0, 1, 9])
def test_an_error_comes_after_the_results_before_it(warm, good):
    def unreadable():
        yield from "1" * good
        raise PadamError("unreadable")

    for batches, error in ((unreadable(), PadamError), ([*"1" * good, "x", "2"], ValueError)):
        found = []
        with pytest.raises(error):
            found.extend(as_they_arrive(int, batches, 2, warm))
        assert found == [1] * good


@pytest.mark.parametrize("command", ["tag", "analyze"])
def test_spawned_workers_give_the_same_output(run, tmp_path, command):
    (tmp_path / "in").write_text("".join(f"{n} घोड़े आए।\n" for n in range(5000)), encoding="utf-8")
    script = (
        "import multiprocessing, padam.cli;"
        "multiprocessing.set_start_method('spawn'); padam.cli.command()"
    )
    arguments = [sys.executable, "-c", script, command, "--jobs", "2", tmp_path / "in"]
    spawned = subprocess.run(arguments, capture_output=True, check=True).stdout.decode()
    assert spawned == run(command, tmp_path / "in")[1] != ""
