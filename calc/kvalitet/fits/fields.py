"""What the inputs of `identify` and `select-fit` share."""

from kvalitet.core.fields import NumberField

SIZE_SYMBOLS = ("D", "d", "Ø", "D_н", "d_н")


def micrometres(*symbols: str, optional: bool = False) -> NumberField:
    """A deviation or a clearance, of either sign."""
    return NumberField(least=-100_000, most=100_000, usual=(-35_000, 35_000), optional=optional, symbols=symbols)
