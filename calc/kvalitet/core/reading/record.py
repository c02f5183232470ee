"""The record of how one field was read."""

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.text import Text


class Reading:
    """A parser writes here what it converted, skipped or assumed; the solution shows it after the field's label."""

    def __init__(self, field: str = "designation") -> None:
        self.field = field
        self.remarks: list[tuple[Text, bool]] = []

    def note(self, text: Text) -> None:
        """A change that leaves no doubt."""
        self.remarks.append((text, False))

    def warn(self, text: Text) -> None:
        """The input was taken one way, but another may have been meant."""
        self.remarks.append((text, True))

    def refusal(self, cause: Text, *suggestions: Suggestion | str) -> InputError:
        return InputError(self.field, cause, *suggestions)
