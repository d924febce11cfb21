"""Spreads batches over processes, keeping their order and holding only a few at a time."""

import multiprocessing
import os
import queue
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from itertools import cycle
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from padam.base.errors import PadamError

Batch = TypeVar("Batch")
Result = TypeVar("Result")

_WAITING_PER_JOB = 3


def in_processes(
    work: Callable[[Batch], Result], batches: Iterable[Batch], jobs: int
) -> Iterator[Result]:
    """A thread reads and deals out the batches, so that a result never waits for further input."""
    pipes = [multiprocessing.Pipe() for _ in range(min(jobs, 4 * (os.cpu_count() or 1)))]
    workers = []
    for _, other in pipes:
        workers.append(multiprocessing.Process(target=_serve, args=(work, other), daemon=True))
        workers[-1].start()
        other.close()
    turns: queue.Queue[Any] = queue.Queue(_WAITING_PER_JOB * len(pipes))
    ends = [own for own, _ in pipes]
    threading.Thread(target=_deal, args=(batches, ends, turns), daemon=True).start()
    try:
        while (turn := turns.get()) is not None:
            try:
                result = turn if isinstance(turn, BaseException) else turn.recv()
            except (EOFError, OSError):
                raise PadamError("a worker process ended unexpectedly") from None
            if isinstance(result, BaseException):
                raise result
            yield result
    finally:
        for worker in workers:
            worker.kill()


def _deal(batches: Iterable[Any], ends: list[Any], turns: "queue.Queue[Any]") -> None:
    try:
        for batch, end in zip(batches, cycle(ends)):
            turns.put(end)
            end.send(batch)
        turns.put(None)
    except BaseException as error:  # Raised in its turn, after the results before it.
        turns.put(error)


def _serve(work: Callable[[Any], Any], pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    parent = multiprocessing.parent_process()
    assert parent is not None
    # A thread sends the results, so that the next batch need not wait for a slower worker's turn.
    results: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=_send, args=(results, pipe), daemon=True).start()
    while multiprocessing.connection.wait([pipe, parent.sentinel]) == [pipe]:
        try:
            results.put(work(pipe.recv()))
        except Exception as error:
            results.put(error)


def _send(results: "queue.SimpleQueue[Any]", pipe: Connection) -> None:
    while True:
        pipe.send(results.get())
