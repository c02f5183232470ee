"""Finding where a quantity crosses its level."""

from collections.abc import Callable


def bisected(is_short: Callable[[float], bool], low: float, high: float, halvings: int) -> tuple[float, float]:
    """Narrower bounds of the point below which a value `is_short`, and above which it is not."""
    for _ in range(halvings):
        middle = (low + high) / 2
        low, high = (middle, high) if is_short(middle) else (low, middle)
    return low, high
