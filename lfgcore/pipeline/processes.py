"""Worker processes that keep their state between items, and hand it in at the end.

The pools of the standard library cannot send one last call to each of their workers.
"""

from __future__ import annotations

import multiprocessing
import os
import pickle
import signal
import threading
from collections.abc import Callable, Generator, Iterable
from multiprocessing.connection import wait
from typing import Any, TypeVar

from lfgcore.errors import LfgError, is_out_of_memory

A = TypeVar("A")
B = TypeVar("B")

_ITEMS_PER_WORKER = 2
"""So many are under way at once: a worker never waits for its next, and memory stays bounded."""
_NO_MORE = b""
_NEEDS_GUARD = (
    "With jobs above 1, each worker imports your script, so put the script's own work under: "
    'if __name__ == "__main__":'
)


def in_processes(
    work: Callable[[A], B], items: Iterable[A], jobs: int, finish: Callable[[], B] | None
) -> Generator[B, None, None]:
    """Like ``map``, in order; and then what ``finish`` gives in each of the ``jobs`` workers."""
    pool = _Pool()
    try:
        for _ in range(jobs):
            pool.start_worker(work, finish)
        sent = done = 0
        for sent, item in enumerate(items, 1):
            pool.tasks.put(pickle.dumps((sent, item)))
            if sent - done > _ITEMS_PER_WORKER * jobs:
                yield pool.result(done := done + 1)
        for _ in range(jobs):
            pool.tasks.put(_NO_MORE)
        yield from map(pool.result, range(done + 1, sent + 1))
        for worker in range(jobs):
            last = pool.result(-worker)
            yield from [last] if finish else ()
    finally:
        pool.close()


class _Pool:
    """Items are numbered from 1. The last results of the workers have the numbers 0, -1, …"""

    def __init__(self) -> None:
        self.tasks: multiprocessing.Queue[bytes] = multiprocessing.Queue()
        self._workers: list[multiprocessing.Process] = []
        self._pipes: list[Any] = []
        self._has_answered = False
        self._arrived: dict[int, tuple[Any, Exception | None]] = {}

    def start_worker(self, work: Callable[[Any], Any], finish: Callable[[], Any] | None) -> None:
        ours, theirs = multiprocessing.Pipe(duplex=False)
        arguments = (work, finish, self.tasks, theirs, -len(self._workers))
        worker = multiprocessing.Process(target=_serve, args=arguments, daemon=True)
        with theirs:  # once only the worker holds this end, its death closes the pipe
            try:
                worker.start()
            except (RuntimeError, BrokenPipeError):  # this is a worker that runs the script again
                raise LfgError(_NEEDS_GUARD) from None
        self._workers.append(worker)
        self._pipes.append(ours)

    def result(self, number: int) -> Any:
        """Wait for one result, taking in any others on the way."""
        while ready := wait(self._pipes, 0 if number in self._arrived else None):
            for pipe in ready:
                self._receive(pipe)
            if not self._pipes:
                break
        value, error = self._arrived.pop(number)
        if error:
            raise error
        return value

    def _receive(self, pipe: Any) -> None:
        try:
            number, value, error = pipe.recv()
        except (EOFError, OSError):
            cause = "a worker process died, perhaps for lack of memory; try --jobs 1"
            if not self._has_answered and multiprocessing.get_start_method() != "fork":
                cause = f"a worker process died at its start. {_NEEDS_GUARD}"
            raise LfgError(cause) from None
        self._has_answered = True
        self._arrived[number] = value, error
        if number <= 0:
            self._pipes.remove(pipe)
            pipe.close()

    def close(self) -> None:
        self.tasks.cancel_join_thread()
        self.tasks.close()
        for worker in self._workers:
            worker.kill()
            worker.join()
        for pipe in self._pipes:
            pipe.close()


def _serve(
    work: Callable[[Any], Any], finish: Callable[[], Any] | None, tasks: Any, pipe: Any, last: int
) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # with the parent's handler, it would live on
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    try:
        for number, item in map(pickle.loads, iter(tasks.get, _NO_MORE)):
            try:
                answer = number, work(item), None
            except Exception as error:
                fault = MemoryError() if is_out_of_memory(error) else error  # it may not pickle
                answer = number, None, fault  # type: ignore[assignment]
            pipe.send(answer)
        pipe.send((last, finish() if finish else None, None))
    except BrokenPipeError:  # the parent has gone
        return


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
