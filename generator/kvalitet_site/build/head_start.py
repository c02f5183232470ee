"""With an empty cache, the shared files take longest to make, so a process of their own begins them at once."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing import Process

from kvalitet_site.assets import vendor
from kvalitet_site.assets.bundle import Runtime
from kvalitet_site.assets.static import Assets
from kvalitet_site.support.stopping import stop_on_signals


def _fill_cache(assets: Assets, runtime: Runtime) -> None:
    # Whatever fails here is tried again when it is installed, and reported then.
    stop_on_signals()
    with suppress(Exception, KeyboardInterrupt):
        runtime.compile()
        assets.prepare()


@contextmanager
def filling_cache(assets: Assets, runtime: Runtime) -> Iterator[Process]:
    """Join the process before installing either. Unlike a pool it starts no thread, so the caller may still fork."""
    vendor.fetch_all()
    process = Process(target=_fill_cache, args=(assets, runtime))
    process.start()
    try:
        yield process
    finally:
        process.terminate()  # it is still running only if the build has failed
        process.join()
