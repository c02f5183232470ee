"""Angles in degrees, minutes and seconds."""

from decimal import Decimal

from kvalitet.core.numbers import MINUS, Number, exact, format_number, round_to
from kvalitet.core.text import Run, Wording

SECONDS = 3600


class Sexagesimal(Wording):
    """An angle given in seconds, as 5°43′29″. Units that are zero at either end are left out."""

    __slots__ = ("digits", "seconds", "signed")

    def __init__(self, seconds: Number, *, digits: int = 0, signed: bool = False) -> None:
        self.seconds, self.digits, self.signed = exact(seconds), digits, signed

    def runs(self, lang: str) -> list[Run]:
        whole_minutes, seconds = divmod(round_to(abs(self.seconds), Decimal(1).scaleb(-self.digits)), 60)
        parts = list(zip((*divmod(whole_minutes, 60), seconds), "°′″", strict=True))
        filled = [place for place, (value, _) in enumerate(parts) if value]
        if not filled:
            return [Run("0")]
        text = MINUS if self.seconds < 0 else "+" if self.signed else ""
        for value, sign in parts[filled[0] : filled[-1] + 1]:
            follows = text[-1:] in ("°", "′")
            text += ("0" if follows and value < 10 else "") + format_number(value, lang) + sign
        return [Run(text)]


def in_degrees(angle_deg: Decimal, digits: int = 0) -> Sexagesimal:
    return Sexagesimal(angle_deg * SECONDS, digits=digits)
