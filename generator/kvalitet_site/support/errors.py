"""Failures that the command line reports in one message."""

import shutil


class UsageError(Exception):
    """The user's arguments or files are at fault. The command exits with status 2."""


class BuildError(Exception):
    """The build could not finish. The command exits with status 1."""


def reason_of(error: OSError) -> str:
    """In one line. A failed copy of a folder carries a reason for each of its files."""
    if isinstance(error, shutil.Error) and isinstance(error.args[0], list):
        return str(error.args[0][0][-1]).partition(": '")[0]
    return f"{error.filename}: {error.strerror}" if error.filename else error.strerror or str(error)
