"""The `kvalitet` command."""

import argparse
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version

from kvalitet import CALCULATORS, InputError
from kvalitet_site.commands import batch, course, report, site, solve
from kvalitet_site.support.errors import BuildError, UsageError


def parser(command: str = "") -> argparse.ArgumentParser:
    """Each module of `commands` adds its sub-commands, and sets `run` to the function that carries one out.

    Declaring the calculators imports every topic, so only `command` is declared where it is a known one.
    """
    main = argparse.ArgumentParser(
        prog="kvalitet", description="Tolerances, fits and machine elements to GOST and ISO."
    )
    main.add_argument("--version", action="version", version=version("kvalitet"))
    commands = main.add_subparsers(required=True, metavar="COMMAND", title="commands and calculators")
    for module in (site, course, batch, report):
        module.add_to(commands)
    if command not in commands.choices:
        solve.add_to(commands, [command] if command in CALCULATORS else CALCULATORS)
    return main


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # The commands make many objects and few cycles, so Python need seldom look for garbage.
    gc.set_threshold(50_000)
    words = solve.with_negatives_attached(sys.argv[1:] if argv is None else argv)
    arguments = parser(words[0] if words else "").parse_args(words)
    try:
        return int(arguments.run(arguments) or 0)
    except InputError as error:
        return _fail(error.text(getattr(arguments, "lang", "en")), 2)
    except UsageError as error:
        return _fail(str(error), 2)
    except BuildError as error:
        return _fail(str(error), 1)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except OSError as error:
        return _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error), 2)
    except KeyboardInterrupt:
        return 130


def _fail(message: str, status: int) -> int:
    print(message, file=sys.stderr)
    return status
