"""Workers on this machine. Unlike those of ``multiprocessing.Pool``, none outlives the run."""

from __future__ import annotations

import multiprocessing
import os
import pickle
import signal
import threading
from collections.abc import Callable
from functools import partial
from multiprocessing.connection import wait
from queue import SimpleQueue
from typing import Any

from lfgcore.errors import LfgError, is_out_of_memory
from lfgcore.run.executors.kept import Kept, pack, perform
from lfgcore.run.executors.pool import A, B, Done, Pool

_ITEMS_PER_WORKER = 2
"""So many are under way at once: a worker never waits for its next, and memory stays bounded."""
_NEEDS_GUARD = (
    "With jobs above 1, each worker imports your script, so put the script's own work under: "
    'if __name__ == "__main__":'
)


class Processes(Pool):
    """They start with the first work, and so inherit what this process has loaded by then."""

    has_workers = True

    def __init__(self, jobs: int, batch: int) -> None:
        # A worker that runs the script again stops before it makes a lock, which would leak.
        if getattr(multiprocessing.current_process(), "_inheriting", False):
            raise LfgError(_NEEDS_GUARD)
        super().__init__(batch)
        self._jobs, self._sent = jobs, 0
        self._tasks: multiprocessing.Queue[tuple[int, bytes, list[bytes], bool]]
        self._tasks = multiprocessing.Queue()
        self._meeting = multiprocessing.Barrier(jobs)
        self._workers: list[multiprocessing.Process] = []
        self._pipes: list[Any] = []
        self._has_answered = False
        self._arrived: dict[int, Any] = {}

    def ahead(self) -> int:
        return _ITEMS_PER_WORKER * self._jobs

    def submit(
        self, work: Callable[[A], Done[B]], item: A, has_input: bool = False
    ) -> Callable[[], Done[B]]:
        return self._send(work, item, is_for_each=False)

    def on_each(self, work: Callable[[], Done[B]]) -> list[Done[B]]:
        pending = [self._send(_call, work, is_for_each=True) for _ in range(self._jobs)]
        return [result() for result in pending]

    def _send(self, work: Any, item: object, is_for_each: bool) -> Callable[[], Done[Any]]:
        while len(self._workers) < self._jobs:
            self._start_worker()
        task, needs = pack((work, item))
        self._sent += 1
        self._tasks.put((self._sent, task, [kept.data for kept in needs], is_for_each))
        return partial(self._result, self._sent)

    def _start_worker(self) -> None:
        ours, theirs = multiprocessing.Pipe(duplex=False)
        arguments = (self._tasks, theirs, self._meeting)
        worker = multiprocessing.Process(target=_serve, args=arguments, daemon=True)
        with theirs:  # once only the worker holds this end, its death closes the pipe
            try:
                worker.start()
            except BrokenPipeError:  # the worker has stopped at that check
                raise LfgError(_NEEDS_GUARD) from None
        self._workers.append(worker)
        self._pipes.append(ours)

    def _result(self, number: int) -> Done[Any]:
        """Wait for one result, taking in any others on the way."""
        while ready := wait(self._pipes, 0 if number in self._arrived else None):
            for pipe in ready:
                self._receive(pipe)
        result = self._arrived.pop(number)
        if isinstance(result, Exception):
            raise result
        return pickle.loads(result[0]), [Kept(data) for data in result[1]]

    def _receive(self, pipe: Any) -> None:
        try:
            number, result = pipe.recv()
        except (EOFError, OSError):
            cause = "a worker process died, perhaps for lack of memory; try --jobs 1"
            if not self._has_answered and multiprocessing.get_start_method() != "fork":
                cause = f"a worker process died at its start. {_NEEDS_GUARD}"
            raise LfgError(cause) from None
        self._has_answered = True
        self._arrived[number] = result

    def close(self) -> None:
        self._tasks.cancel_join_thread()
        self._tasks.close()
        for worker in self._workers:
            worker.kill()
        while self._workers:
            self._workers.pop().join()
            self._pipes.pop().close()


def _call(work: Callable[[], Done[B]]) -> Done[B]:
    return work()


def _serve(tasks: Any, pipe: Any, meeting: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # with the parent's handler, it would live on
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    outbox = _Outbox(pipe)
    while True:
        number, task, needs, is_for_each = tasks.get()
        try:
            outbox.put((number, perform(task, needs)))
        except Exception as error:
            outbox.put((number, MemoryError() if is_out_of_memory(error) else error))
        if is_for_each:  # so that no worker takes two of these
            meeting.wait()


class _Outbox:
    """Sends results from a thread, so that a worker goes on while the parent is busy."""

    def __init__(self, pipe: Any) -> None:
        self._pipe, self._waiting = pipe, SimpleQueue[bytes]()
        threading.Thread(target=self._send, daemon=True).start()

    def put(self, result: object) -> None:
        self._waiting.put(pickle.dumps(result))

    def _send(self) -> None:
        try:
            while True:
                self._pipe.send_bytes(self._waiting.get())
        finally:  # the parent has gone
            os._exit(1)


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
