"""The text of a file, whichever way it was saved."""

import codecs
import re

from kvalitet.core.notation import quoted
from kvalitet_site.sheets.grid import SheetError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SAMPLE = 100_000
_WORD = re.compile(r"[^\x00-@\[-`{-\x7f«»№°±·µ–—…“”„’\xa0]+")
_CYRILLIC_WORD = re.compile(r"[А-ЯЁІЇЄЎҐ]*[а-яёіїєўґ]*")
_UTF8_LETTERS = re.compile(rb"(?:[\xd0\xd1][\x80-\xbf]){3}")


def decode(data: bytes, encoding: str | None = None) -> str:
    """Use `encoding`, else the byte-order mark, else UTF-8, else Windows-1251 if that gives Cyrillic words."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    known = encoding or marked or _unmarked_utf16(data)
    try:
        text = data.decode(known or "utf-8")
    except LookupError:
        raise SheetError("unknown_encoding", encoding=quoted(str(encoding))) from None
    except UnicodeDecodeError as error:
        if known or _UTF8_LETTERS.search(data):
            line = data.count(b"\n", 0, error.start) + 1
            raise SheetError("damaged_text", line=line, encoding=known or "utf-8") from None
        text = _as_cp1251(data)
    text = text.rstrip("\0\x1a")
    if "\0" in text:
        raise SheetError("not_a_table")
    return text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _unmarked_utf16(data: bytes) -> str | None:
    """In UTF-16 every other byte of Latin or Cyrillic text is 0 or 4."""
    for start, name in ((1, "utf-16-le"), (0, "utf-16-be")):
        high = data[start:_SAMPLE:2]
        if high.count(0) + high.count(4) > 0.8 * len(high):
            return name
    return None


def _as_cp1251(data: bytes) -> str:
    """Text in another code page gives words such as «Mьller» or «€ў ­®ў», and is refused."""
    text = data.decode("cp1251", "replace")
    if "\0" in text:
        return text
    words = [word for word in _WORD.finditer(text, 0, _SAMPLE) if not word[0].isascii() and len(word[0]) > 2]
    odd = [word for word in words if not _CYRILLIC_WORD.fullmatch(word[0])]
    if 2 * len(odd) > len(words):
        raise SheetError("code_page", line=text.count("\n", 0, odd[0].start()) + 1, word=quoted(odd[0][0]))
    return text
