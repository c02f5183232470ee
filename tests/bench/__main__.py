"""`make bench`: each target beside its baseline, in one run. Names on the command line pick some of them."""

import sys
import tempfile
from pathlib import Path

from kvalitet_site.build.site import build_site
from tests.bench import in_browser, on_host

BENCHMARKS = {
    "first": in_browser.first_look_up,
    "start": in_browser.warm_start,
    "bytes": in_browser.bytes_to_answer,
    "keystroke": in_browser.keystroke,
    "blocks": in_browser.block_search,
    "limits": on_host.limits,
    "page": in_browser.page_weight,
    "build": on_host.build,
    "batch": on_host.batch,
    "trace": on_host.trace,
    "marking": on_host.marking,
}


def main(names):
    with tempfile.TemporaryDirectory() as scratch:
        site = Path(scratch, "site")
        build_site(site)
        print("| What | Measured | Baseline | Target | |\n|---|---|---|---|---|")
        for name in names or BENCHMARKS:
            with tempfile.TemporaryDirectory() as work:
                for *cells, met in BENCHMARKS[name](site, Path(work)):
                    print("|", " | ".join([*cells, "met" if met else "MISSED"]), "|", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
