"""The one error that bad input raises."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from kvalitet.core.text import Catalogue, Joined, Text, join, plain

t = Catalogue("core")


class Suggestion(NamedTuple):
    """A likely spelling, or a reading named in words. Applying it sets these `inputs` and keeps the others."""

    text: Text
    inputs: Mapping[str, str]

    @property
    def spelling(self) -> str:
        return plain(self.text, "en")


class InputError(ValueError):
    """An input that cannot be solved: `field` is its name; `cause` says why and what is allowed.

    A suggestion given as a string is the whole new text of the field.
    """

    def __init__(self, field: str, cause: Text, *suggestions: Suggestion | str) -> None:
        super().__init__(field, cause)
        self.field = field
        self.cause = cause
        self.label: Text = field
        self.suggestions = tuple(
            Suggestion(each, {field: each}) if isinstance(each, str) else each for each in suggestions
        )

    @property
    def explanation(self) -> Text:
        """The cause, then the likely spellings."""
        if not self.suggestions:
            return self.cause
        spellings = Joined((t("reading.quote", text=each.text) for each in self.suggestions), t("reading.or"))
        return join(self.cause, " ", t("reading.suggestion", spellings=spellings))

    def text(self, lang: str) -> str:
        """The message for a reader: the field as the form labels it, then the cause."""
        return f"{plain(self.label, lang)}: {plain(self.explanation, lang)}"

    def __str__(self) -> str:
        return f"{self.field}: {plain(self.explanation, 'en')}"


@contextmanager
def blame(field: str) -> Iterator[None]:
    """Report any InputError of the block against `field`, for a calculator that calls another topic's function."""
    try:
        yield
    except InputError as error:
        # A spelling that was meant for another field cannot be applied to this one.
        raise InputError(field, error.cause, *(error.suggestions if error.field == field else ())) from None
