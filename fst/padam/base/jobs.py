"""Spreads batches over processes, keeping their order and holding only a few at a time."""

import multiprocessing
import os
import queue
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import cycle, islice
from multiprocessing.connection import Connection, wait
from typing import Any, NamedTuple, TypeVar

from padam.base.errors import PadamError

Batch = TypeVar("Batch")
Result = TypeVar("Result")

_WAITING_PER_JOB = 3
_IN_HAND = 2  # A worker has its next batch before it ends this one.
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
    work: Callable[[Batch], Result], batches: Iterable[Batch], jobs: int, warm: bool = False
) -> Iterator[Result]:
    """A thread reads and deals out the batches, so that a result never waits for further input.

    With `warm`, this process does the first batch if the workers will be forked. They then inherit
    all that it loaded and remembered.
    """
    batches = iter(batches)
    inherits = warm and multiprocessing.get_start_method() == "fork"
    first = list(map(work, islice(batches, 1))) if inherits else []
    with _started(work, jobs) as workers:
        yield from first
        yield from _Dealer(workers).results(batches)


class _Dealer:
    """Gives each batch to the worker that has least to do, and puts the results back in order."""

    def __init__(self, workers: list[_Worker]) -> None:
        self._workers = workers
        # Each batch has a place for its result: in `_turns` by order, and in `_owed` by worker.
        self._turns: queue.SimpleQueue[queue.SimpleQueue[Any] | Exception | None]
        self._turns = queue.SimpleQueue()
        self._owed: dict[Any, deque[queue.SimpleQueue[Any]]] = {w.pipe: deque() for w in workers}
        self._dead: set[Any] = set()
        self._lock = threading.Lock()
        self._free = threading.Semaphore(_IN_HAND * len(workers))
        self._room = threading.Semaphore(_WAITING_PER_JOB * len(workers))

    def results(self, batches: Iterator[Any]) -> Iterator[Any]:
        threading.Thread(target=self._deal, args=(batches,), daemon=True).start()
        threading.Thread(target=self._collect, daemon=True).start()
        while (turn := self._turns.get()) is not None:
            result = turn if isinstance(turn, Exception) else turn.get()
            if isinstance(result, Exception):
                raise result
            yield result
            self._room.release()

    def _deal(self, batches: Iterator[Any]) -> None:
        try:
            for batch in batches:
                self._room.acquire()
                self._free.acquire()
                place: queue.SimpleQueue[Any] = queue.SimpleQueue()
                with self._lock:
                    if self._dead:
                        return
                    pipe = min(self._owed, key=lambda pipe: len(self._owed[pipe]))
                    self._owed[pipe].append(place)
                with suppress(OSError):  # `_collect` reports a dead worker.
                    pipe.send(batch)
                self._turns.put(place)
        except Exception as error:
            self._turns.put(error)
        else:
            self._turns.put(None)

    def _collect(self) -> None:
        while living := [worker for worker in self._workers if worker.pipe not in self._dead]:
            ready = wait([worker.pipe for worker in living])
            for pipe in (worker.pipe for worker in living if worker.pipe in ready):
                try:
                    result = pipe.recv()
                except (EOFError, OSError):
                    self._give_up(pipe, PadamError(_DIED))
                except Exception as error:
                    self._give_up(pipe, error)
                else:
                    self._owed[pipe].popleft().put(result)
                    self._free.release()

    def _give_up(self, pipe: Connection, error: Exception) -> None:
        """The error comes after the results that are already on their way."""
        with self._lock:
            self._dead.add(pipe)
            for place in self._owed[pipe]:
                place.put(error)
        self._turns.put(error)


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
