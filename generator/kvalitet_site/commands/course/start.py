"""`kvalitet course init`."""

import argparse
import os

from kvalitet.core.notation import quoted
from kvalitet_site.commands.course.common import said
from kvalitet_site.support.errors import UsageError
from kvalitet_site.support.paths import TEMPLATES


def init(arguments: argparse.Namespace) -> None:
    from kvalitet_site.course.presets import preset_copies, preset_names

    target = arguments.output or arguments.usual_output
    if target.is_dir() or not target.suffix:
        target /= arguments.usual_output
    copies = {target: TEMPLATES / "course" / f"course.{arguments.lang}.yml"}
    if arguments.preset is not None:
        if arguments.preset not in preset_names():
            raise UsageError(said(arguments, "preset", text=quoted(arguments.preset), names=", ".join(preset_names())))
        copies = preset_copies(arguments.preset, target)
    if taken := next(filter(os.path.lexists, copies), None):
        raise UsageError(said(arguments, "exists", file=str(taken)))
    for copy, source in copies.items():
        copy.parent.mkdir(parents=True, exist_ok=True)
        with copy.open("xb") as file:
            file.write(source.read_bytes())
    print(said(arguments, "started", file=str(target)))
