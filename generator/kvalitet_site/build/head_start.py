"""With an empty cache, the shared files take longest to make, so a process of their own begins them at once."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing import Process

from kvalitet_site.assets import vendor
from kvalitet_site.assets.bundle import Runtime
from kvalitet_site.assets.static import Assets


def _fill_cache(assets: Assets, runtime: Runtime) -> None:
    # Whatever fails here is tried again when it is installed, and reported then.
    with suppress(Exception, KeyboardInterrupt):
        runtime.compile()
        assets.prepare()


@contextmanager
def filling_cache(assets: Assets, runtime: Runtime) -> Iterator[Process]:
    """Join the process before installing either. Unlike a pool it starts no thread, so the caller may still fork."""
    for package in (vendor.PYODIDE, vendor.MATH_FONT):
        vendor.fetch(package)
    process = Process(target=_fill_cache, args=(assets, runtime))
    process.start()
    try:
        yield process
    finally:
        process.join()
