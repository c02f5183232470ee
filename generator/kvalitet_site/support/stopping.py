"""A request to stop, such as SIGTERM, as an exception: drafts and worker processes are then cleared away."""

import os
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
_GRACE_S = 15


class Stopped(SystemExit):
    """Its code is the status that a shell gives for the signal. A worker that it ends prints nothing."""


def _stop(number: int, _: object) -> None:
    from multiprocessing import active_children

    finish_before_stopping()
    threading.excepthook = lambda _: None  # a pool's thread complains of each worker that it loses
    for child in active_children():
        child.terminate()
    raise Stopped(128 + number)


def _heeded() -> list[signal.Signals]:
    """`nohup` has a signal ignored, and only the main thread may handle one."""
    is_main = threading.current_thread() is threading.main_thread()
    return [each for each in _SIGNALS if is_main and signal.getsignal(each) != signal.SIG_IGN]


def stop_on_signals() -> None:
    for each in _heeded():
        signal.signal(each, _stop)


def finish_before_stopping() -> None:
    """From now on, a signal leaves this process a few seconds to end by itself."""
    for each in _heeded():
        signal.signal(each, lambda *_: signal.alarm(_GRACE_S))


def end_with_parent() -> None:
    """For a pool's worker, which would wait for ever if its parent were killed outright."""
    from multiprocessing import parent_process

    def watch() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def stoppable() -> Iterator[None]:
    """Within the block, a signal raises Stopped."""
    before = {each: signal.getsignal(each) for each in _heeded()}
    stop_on_signals()
    try:
        yield
    finally:
        for each, handler in before.items():
            signal.signal(each, handler)
