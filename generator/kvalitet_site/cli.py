"""The `kvalitet` command."""

import argparse
import gc
import io
import os
import re
import sys
from collections.abc import Sequence
from concurrent.futures import BrokenExecutor
from importlib import import_module

from kvalitet import CALCULATORS, InputError
from kvalitet.core.text import plain
from kvalitet_site.support.errors import BuildError, UsageError, reason_of
from kvalitet_site.support.stopping import Stopped, stoppable
from kvalitet_site.support.wording import s

# The module of `commands` that declares each command.
_MODULES = {"build": "site", "serve": "site", "course": "course", "batch": "batch", "report": "report"}
_NEGATIVE = re.compile(r"-[0-9.,]")


def parser(command: str = "") -> argparse.ArgumentParser:
    """Each module of `commands` adds its sub-commands, and sets `run` to the function that carries one out.

    Declaring them all imports every topic and the reports, so only `command` is declared where it is a known one.
    """
    main = argparse.ArgumentParser(
        prog="kvalitet", description="Tolerances, fits and machine elements to GOST and ISO."
    )
    known = command in _MODULES or command in CALCULATORS
    if not known:
        main.add_argument(
            "--version", action="version", version=import_module("importlib.metadata").version("kvalitet")
        )
    commands = main.add_subparsers(required=True, metavar="COMMAND", title="commands and calculators")
    for module in dict.fromkeys(module for name, module in _MODULES.items() if name == command or not known):
        import_module(f"kvalitet_site.commands.{module}").add_to(commands)
    if command not in _MODULES:
        import_module("kvalitet_site.commands.solve").add_to(commands, [command] if known else CALCULATORS)
    return main


def _with_negatives_attached(argv: Sequence[str]) -> list[str]:
    """`--flag -0,5` as `--flag=-0,5`: argparse takes only some negative numbers for values."""
    joined: list[str] = []
    for word in argv:
        if joined and joined[-1].startswith("--") and "=" not in joined[-1] and _NEGATIVE.match(word):
            word = word if joined[-1] == "--" else f"{joined.pop()}={word}"
        joined.append(word)
    return joined


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # The commands make many objects and few cycles, so Python need seldom look for garbage.
    gc.set_threshold(50_000)
    words = _with_negatives_attached(sys.argv[1:] if argv is None else argv)
    arguments = parser(words[0] if words else "").parse_args(words)
    usual_hook = sys.unraisablehook
    try:
        with stoppable():
            return _carry_out(arguments)
    finally:
        if sys.unraisablehook is not usual_hook:
            gc.collect()
            sys.unraisablehook = usual_hook


def _carry_out(arguments: argparse.Namespace) -> int:
    lang = getattr(arguments, "lang", "en")
    try:
        status = int(arguments.run(arguments) or 0)
        sys.stdout.flush()
    except InputError as error:
        return _fail(error.text(lang), 2)
    except UsageError as error:
        return _fail(str(error), 2)
    except BuildError as error:
        return _fail(str(error), 1)
    except BrokenExecutor:
        return _fail(plain(s("cli.worker_lost"), lang), 2)
    except BrokenPipeError:
        _drop_unwritten_output()
        return _fail("", 0)
    except OSError as error:
        _drop_unwritten_output()
        return _fail(reason_of(error), 2)
    except Stopped as stop:
        return _fail(plain(s("cli.stopped"), lang), stop.args[0])
    except KeyboardInterrupt:
        return _fail("", 130)
    return status


def _drop_unwritten_output() -> None:
    """Python would try to write it once more as it ends, and print a second error."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _fail(message: str, status: int) -> int:
    # A half-written workbook tries to finish itself when it is collected, and each try would print a traceback.
    sys.unraisablehook = lambda _: None
    if message:
        print(message, file=sys.stderr)
    return status
