"""Benchmarks of the package and the command line. Each yields (what, measured, baseline, target, met)."""

import math
import os
import pickle
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from random import Random
from statistics import median

import psutil

import kvalitet
from kvalitet.render.html import render_html
from kvalitet_site.build.language import Shared, configure, load
from kvalitet_site.course import read_demonstration
from kvalitet_site.pages.edition import edition_of
from kvalitet_site.support.paths import cache_folder

RUNS = 3
KVALITET = [sys.executable, "-m", "kvalitet_site"]
MKDOCS_ALONE = """
import pickle, sys
from pathlib import Path
from mkdocs.commands.build import build
from mkdocs.config import load_config
for file in sys.argv[1:]:
    config = load_config(**pickle.loads(Path(file).read_bytes()))
    config.theme.static_templates = set()
    build(config)
"""


def timed(command, env=None):
    """Wall seconds, processor seconds, and the peak memory in MB of the command with all its children."""
    before, start, peak = os.times(), time.perf_counter(), 0
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=env)
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
        time.sleep(0.05)
    assert process.returncode == 0, command
    after = os.times()
    return time.perf_counter() - start, sum(after[2:4]) - sum(before[2:4]), peak / 1e6


def medians(*commands):
    """Each command's median figures, with the commands taking turns. A function times its own."""
    runs = [[command() if callable(command) else timed(command) for command in commands] for _ in range(RUNS)]
    return [tuple(map(median, zip(*figures, strict=True))) for figures in zip(*runs, strict=True)]


def limits(_site, work):
    # isofits installs top-level modules named `data` and `module`, so it is kept out of the environment.
    subprocess.run([sys.executable, "-m", "pip", "install", "-qqq", "--target", work, "isofits==1.0"], check=True)
    sys.path.append(str(work))
    from isofits import isotol

    random, classes = Random(1), ["H7", "K7", "P7", "f7", "h6", "k6", "p6"]

    def microseconds(call):
        cases = [(size / 1000, random.choice(classes)) for size in random.sample(range(3001, 400_000), 50_000)]
        start = time.perf_counter()
        for size, name in cases:
            call(size, name)
        return (time.perf_counter() - start) / len(cases) * 1e6

    def ours(size, name):
        part = kvalitet.limits(size, name)
        return part.upper_um, part.lower_um

    def theirs(size, name):
        return isotol("hole" if name[0].isupper() else "shaft", size, name, "both")

    own, other = map(median, zip(*[(microseconds(ours), microseconds(theirs)) for _ in range(7)], strict=True))
    yield "`kvalitet.limits`", f"{own:.2f} µs, ratio {own / other:.2f}", f"isofits {other:.2f} µs", "≤ 1", own <= other


def build(_site, work):
    edition, settings = edition_of(read_demonstration()), []
    for lang in edition.languages:
        config = load(edition, lang, work / f"alone-{lang}")
        configure(config, edition, lang, Shared("a/", "b/", "c/"), work / f"docs-{lang}")
        kept = {key: config[key] for key in ("nav", "docs_dir", "site_dir", "site_name")}
        settings.append(work / f"{lang}.pickle")
        own = {"config_file": config.config_file_path, "extra": dict(config.extra), "hooks": []}
        settings[-1].write_bytes(pickle.dumps(kept | own))
    command = [*KVALITET, "build", "-o", work / "site"]

    def with_empty_cache():
        with tempfile.TemporaryDirectory(dir=work) as cache:
            Path(cache, "npm").symlink_to(cache_folder() / "npm")
            return timed(command, os.environ | {"KVALITET_CACHE": cache})

    ours, alone, first = medians(command, [sys.executable, "-c", MKDOCS_ALONE, *settings], with_empty_cache)
    ratio = ours[0] / alone[0]
    measured = f"{ours[0]:.1f} s, ratio {ratio:.2f} (processor time {ours[1] / alone[1]:.2f})"
    yield "Full build", measured, f"MkDocs alone {alone[0]:.1f} s", "≤ 1.5", ratio <= 1.5
    yield "Full build, memory", f"{ours[2]:.0f} MB", f"MkDocs alone {alone[2]:.0f} MB", "< 1000 MB", ours[2] < 1000

    measured = f"{first[0]:.1f} s, ratio {first[0] / alone[0]:.2f}, {first[2]:.0f} MB"
    met = first[0] <= 1.5 * alone[0] and first[2] < 1000
    yield "Full build with nothing cached but downloads", measured, "the same", "the same", met


def batch(_site, work):
    random, names = Random(1), ["H7/p6", "H7/k6", "F8/h7", "H8/e8", "K7/h6"]
    cases = [(size / 1000, random.choice(names)) for size in random.sample(range(3000, 500_000), 100_000)]
    commands = []
    for count in (10_000, 20_000, 100_000):
        (work / f"{count}.csv").write_text("designation\n" + "".join(f"{a} {b}\n" for a, b in cases[:count]))
        commands.append([*KVALITET, "batch", "fit", work / f"{count}.csv", "-o", work / "out.csv"])

    def loop():
        start = time.perf_counter()
        for size, name in cases[:20_000]:
            kvalitet.fit(size, name)
        return time.perf_counter() - start

    (small, middle), large = medians(*commands[:2]), timed(commands[2])
    bare = median(loop() for _ in range(RUNS))
    measured = f"{middle[0]:.1f} s, ratio {middle[0] / bare:.1f}"
    yield "Batch of 20,000 fits", measured, f"`kvalitet.fit` in a loop {bare:.2f} s", "≤ 12", middle[0] <= 12 * bare
    ratio = large[0] / small[0]
    measured = f"{large[0]:.0f} s, ratio {ratio:.1f}"
    yield "Batch of 100,000 fits", measured, f"10,000: {small[0]:.1f} s", "≤ 11", ratio <= 11
    yield "Batch, memory", f"{large[2]:.0f} MB", f"10,000: {small[2]:.0f} MB", "< 500 MB", large[2] < 500


def marking(_site, work):
    commands = []
    for count in (300, 3000):
        course, answers = work / f"{count}.yml", work / f"{count}.csv"
        (work / f"fits-{count}.csv").write_text(
            "designation\n" + "".join(f"{10 + number / 10} H7/k6\n" for number in range(count))
        )
        task = f"{{calculator: fit, file: fits-{count}.csv}}"
        course.write_text(f"version: 1\ntitle: A\nassignments: [{{id: a, title: A, tasks: [{task}]}}]")
        names = [f"{part}_{end}_um" for part in ("hole", "shaft") for end in ("upper", "lower")]
        rows = (f"a,{number + 1},1,{name},25\n" for number in range(count) for name in names)
        answers.write_text("assignment,variant,task,result,value\n" + "".join(rows))
        commands.append([*KVALITET, "course", "mark", answers, "--course", course, "-o", work / "marks.xlsx"])
    small, large = (timed(command)[0] for command in commands)
    measured = f"{large:.1f} s, ratio {large / small:.1f}"
    yield "Marking 3,000 students", measured, f"300: {small:.1f} s", "≤ 11", large <= 11 * small


def trace(_site, work):
    random, commands = Random(1), []
    for count in (10_000, 100_000):
        rows = (f"{n / 20_000:.5f} {math.sin(n / 40) + random.gauss(0, 0.2):.4f}\n" for n in range(count))
        (file := work / f"{count}.txt").write_text("x (mm) z (um)\n" + "".join(rows))

        def solve(file=file):
            # A new title keeps the text from being remembered.
            text, start = f"Run {random.randrange(10**9)}\n{file.read_text()}", time.perf_counter()
            render_html(kvalitet.solve("roughness-profile", {"ordinates": text}), "en")
            return (time.perf_counter() - start,)

        commands.append(solve)
    (small,), (large,) = medians(*commands)
    measured = f"{large:.2f} s, ratio {large / small:.1f}"
    yield "A profile of 100,000 points", measured, f"10,000: {small:.3f} s", "≤ 12", large <= 12 * small
