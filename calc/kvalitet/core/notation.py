"""Designations as people type them: look-alike letters, dashes and spaces."""

# The site's search and home box fold a query with these same tables.
SIGNS = {
    **dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe63\uff0d", "-"),
    **dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u202f", " "),
    **dict.fromkeys("\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff", ""),
    **dict.fromkeys("⌀øØ∅Фф", "Ø"),
    **dict.fromkeys("×*✕", "x"),
    **dict.fromkeys("⁄∕\\", "/"),
}
LOOK_ALIKES = dict(zip("АВСЕНКМОРТХУасекорхум", "ABCEHKMOPTXYacekopxym", strict=True))

_FOLD = str.maketrans(SIGNS | LOOK_ALIKES)
_SPACES = str.maketrans({sign: folded for sign, folded in SIGNS.items() if folded in (" ", "")})
_DASHES = str.maketrans({sign: folded for sign, folded in SIGNS.items() if folded == "-"})
_LONGEST_QUOTE = 60
FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}


def fold(text: str) -> str:
    """Latin letters for their Cyrillic twins, `-` for every dash, `x` for every times sign, single spaces."""
    return " ".join(text.translate(_FOLD).split())


def single_spaced(text: str) -> str:
    """The text as typed, but for its spaces and invisible characters. Folding it changes no character's place."""
    return " ".join(text.translate(_SPACES).split())


def signs_folded(text: str) -> str:
    """Single spaces and `-` for every dash. Letters stay as they are, since words and units depend on them."""
    return single_spaced(text).translate(_DASHES)


def quoted(text: str) -> str:
    """Typed text made fit to stand in a message: short, on one line, with no control characters."""
    short = "".join(c if c.isprintable() else " " for c in text[:_LONGEST_QUOTE]).strip()
    return short + "…" if len(text) > _LONGEST_QUOTE else short
