"""Bytes as text. The site ships this file too, for a file that is dropped on a page, so it imports nothing of ours."""

from base64 import b64decode

from charset_normalizer import from_bytes

ENCODINGS = ["utf_8", "utf_16", "utf_16_le", "utf_16_be", "cp1251", "cp866", "koi8_r", "cp1252"]
# The library weighs a language's letters only in a text of some length, so it is shown a short one several times.
_ENOUGH_BYTES = 2000


def decode(data: bytes, encoding: str | None = None) -> tuple[str, str] | None:
    """The text, with `\\n` for each line's end, and its encoding; None if it is no text, or is not in `encoding`."""
    copies = _ENOUGH_BYTES // max(len(data), 1) | 1  # An odd number keeps an odd length from passing for UTF-16.
    # A table of designations looks like noise to the library, which must not reject an encoding for that.
    matches = from_bytes(data * copies, cp_isolation=[encoding] if encoding else ENCODINGS, threshold=10.0)
    best = min(
        matches, key=lambda each: ("\0" in str(each), "utf_8" not in each.could_be_from_charset, each), default=None
    )
    if best is None or "\0" in (text := data.decode(best.encoding).rstrip("\0\x1a")):
        return None
    return text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n"), best.encoding


def dropped(base64: str, lang: str) -> str:
    """What a page calls: the text of a file, or nothing."""
    found = decode(b64decode(base64))
    return found[0] if found else ""
