"""`kvalitet course init`."""

import argparse
import os

from kvalitet.core.notation import quoted
from kvalitet_site.commands.course.common import output_of, said
from kvalitet_site.support.errors import UsageError
from kvalitet_site.support.paths import TEMPLATES
from kvalitet_site.support.saving import save


def init(arguments: argparse.Namespace) -> None:
    from kvalitet_site.course.presets import preset_copies, preset_names

    target = output_of(arguments, ["yaml"])
    copies = {target: TEMPLATES / "course" / f"course.{arguments.lang}.yml"}
    if arguments.preset is not None:
        if arguments.preset not in preset_names():
            raise UsageError(said(arguments, "preset", text=quoted(arguments.preset), names=", ".join(preset_names())))
        copies = preset_copies(arguments.preset, target)
    if taken := next(filter(os.path.lexists, copies), None):
        raise UsageError(said(arguments, "exists", file=str(taken)))
    save({copy: source.read_bytes() for copy, source in copies.items()}, arguments.lang)
    print(said(arguments, "started", file=str(target)))
