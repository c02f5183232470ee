"""Failures that the command line reports in one message."""


class UsageError(Exception):
    """The user's arguments or files are at fault. The command exits with status 2."""


class BuildError(Exception):
    """The build could not finish. The command exits with status 1."""
