"""Spreads batches over processes, keeping their order and holding only a few at a time."""

import multiprocessing
import os
import queue
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import cycle
from multiprocessing.connection import Connection, wait
from typing import Any, NamedTuple, TypeVar

from padam.base.errors import PadamError

Batch = TypeVar("Batch")
Result = TypeVar("Result")

_WAITING_PER_JOB = 3
_DIED = "a worker process ended unexpectedly"


class _Worker(NamedTuple):
    process: multiprocessing.Process
    pipe: Connection


def in_processes(
    work: Callable[[Batch], Result], batches: Iterable[Batch], jobs: int
) -> Iterator[Result]:
    """Reads ahead in the caller's thread, since some iterables, such as cursors, allow no other."""
    with _started(work, jobs) as workers:
        turns: deque[_Worker | Exception] = deque()
        for turn in _dealt(batches, workers):
            turns.append(turn)
            if len(turns) >= _WAITING_PER_JOB * len(workers):
                yield _result(turns.popleft())
        yield from map(_result, turns)


def as_they_arrive(
    work: Callable[[Batch], Result], batches: Iterable[Batch], jobs: int
) -> Iterator[Result]:
    """A thread reads and deals out the batches, so that a result never waits for further input."""
    turns: queue.SimpleQueue[_Worker | Exception | None] = queue.SimpleQueue()

    def deal() -> None:
        for turn in _dealt(batches, workers):
            turns.put(turn)
            room.acquire()
        turns.put(None)

    def watch() -> None:
        wait([worker.process.sentinel for worker in workers])
        turns.put(PadamError(_DIED))

    with _started(work, jobs) as workers:
        room = threading.Semaphore(_WAITING_PER_JOB * len(workers))
        for task in (deal, watch):
            threading.Thread(target=task, daemon=True).start()
        while (turn := turns.get()) is not None:
            yield _result(turn)
            room.release()


@contextmanager
def _started(work: Callable[[Any], Any], jobs: int) -> Iterator[list[_Worker]]:
    workers: list[_Worker] = []
    try:
        for _ in range(min(jobs, 4 * (os.cpu_count() or 1))):
            # One pipe at a time: a worker that inherited another's end would hide that one's death.
            own, other = multiprocessing.Pipe()
            process = multiprocessing.Process(target=_serve, args=(work, other), daemon=True)
            process.start()
            other.close()
            workers.append(_Worker(process, own))
        yield workers
    finally:
        for worker in workers:
            worker.process.kill()
        for worker in workers:
            worker.process.join()


def _dealt(batches: Iterable[Any], workers: list[_Worker]) -> Iterator[_Worker | Exception]:
    """Who has each batch. An error comes in its turn, after the results before it."""
    try:
        for batch, worker in zip(batches, cycle(workers)):
            with suppress(OSError):  # A dead worker is reported when its turn comes.
                worker.pipe.send(batch)
            yield worker
    except Exception as error:
        yield error


def _result(turn: _Worker | Exception) -> Any:
    try:
        result = turn if isinstance(turn, Exception) else turn.pipe.recv()
    except (EOFError, OSError):
        raise PadamError(_DIED) from None
    if isinstance(result, Exception):
        raise result
    return result


def _serve(work: Callable[[Any], Any], pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if hasattr(signal, "SIGHUP"):
        signal.signal(signal.SIGHUP, signal.SIG_IGN)  # The parent's end is the worker's.
    parent = multiprocessing.parent_process()
    assert parent is not None
    # A thread sends the results, so that the next batch need not wait for a slower worker's turn.
    results: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=_send, args=(results, pipe), daemon=True).start()
    while wait([pipe, parent.sentinel]) == [pipe]:
        try:
            batch = pipe.recv()
        except (EOFError, OSError):
            return
        try:
            results.put(work(batch))
        except Exception as error:
            results.put(error)


def _send(results: "queue.SimpleQueue[Any]", pipe: Connection) -> None:
    try:
        while True:
            pipe.send(results.get())
    finally:  # The parent is gone, or would wait for ever for a result that cannot be pickled.
        os._exit(1)
