"""The sentence that refers to a figure or a table by its name, made from its caption.

A Russian caption is a noun phrase in the nominative, so its first word tells the gender and number of the predicate.
"""

import re
from itertools import dropwhile

from kvalitet.core.text import Catalogue, Run, Text, Uncapitalised, Wording, runs

t = Catalogue("report")

NUMBER = "\0"  # stands in a sentence for the figure's or table's number

_ADJECTIVE = re.compile(r".+(?:ая|яя|ое|ее|ый|[кгхнчщ]ий|ой|ые|[кгхчщжш]ие|(?:дн|хн|жн|шн|енн|йн)ие)")
_ENDINGS = (("ая", "f"), ("яя", "f"), ("ое", "n"), ("ее", "n"), ("й", "m"), ("е", "plural"))
_NOUNS = {
    "plural": "колёса колеса звенья зубья числа кольца поля места гнёзда плеча два две три четыре оба обе свойства",
    "m": "модуль профиль стержень шпиндель показатель уровень перечень контроль путь",
    "n": "время",
}
_IRREGULAR = {noun: gender for gender, nouns in _NOUNS.items() for noun in nouns.split()}
_QUESTIONS = ("где", "как", "что", "из", "куда", "сколько", "чем", "where", "how", "what", "which")
_DETERMINERS = ("the", "a", "an", "two", "three", "both", "each", "all")
_AFTERTHOUGHT = re.compile(r";|: | \(| — |\. |,\s[^\s,]{1,6}$")
_COMMA = re.compile(", ")


class Runs(Wording):
    """Text that is in one language already."""

    __slots__ = ("line",)

    def __init__(self, line: list[Run]) -> None:
        self.line = line

    def runs(self, lang: str) -> list[Run]:
        return self.line


def _cut(line: list[Run], end: int) -> list[Run]:
    kept = []
    for run in line:
        if end <= 0:
            break
        kept.append(run._replace(text=run.text[:end]))
        end -= len(run.text)
    return kept


def _from_noun(text: str) -> list[str]:
    """The words from the first noun on."""
    return list(dropwhile(_ADJECTIVE.fullmatch, text.lower().split()))


def _is_list(text: str) -> bool:
    """«Отклонения, размеры и допуски», «Расчётная схема и сечения»."""
    first, second, *_ = *_from_noun(text), "", ""
    return second == "и" or (first.endswith(",") and " и " in text)


def _subject(caption: Text, lang: str) -> list[Run]:
    """A caption without its unit and remarks."""
    line = [run for run in runs(caption, lang) if run.style != "doubt"]
    text = "".join(run.text for run in line)
    if found := _AFTERTHOUGHT.search(text):
        text = text[: found.start()]
    listed = _is_list(text) if lang == "ru" else " and " in text.partition(", ")[2]
    if not listed and (found := _COMMA.search(text)):
        text = text[: found.start()]
    return _cut(line, len(text))


def agreement(subject: str) -> str:
    """`m`, `f`, `n` or `plural` for a Russian noun phrase; nothing if it does not start with a Russian word."""
    word = subject.lower().split(" ")[0].rstrip(",")
    if not re.fullmatch("[а-яё-]{2,}", word):
        return ""
    if _is_list(subject):
        return "plural"
    if word in _IRREGULAR:
        return _IRREGULAR[word]
    if _ADJECTIVE.fullmatch(word):
        return next(gender for ending, gender in _ENDINGS if word.endswith(ending))
    return {"а": "f", "я": "f", "ь": "f", "о": "n", "е": "n", "ы": "plural", "и": "plural"}.get(
        "ы" if word.endswith(("ния", "тия")) and word != "линия" else word[-1], "m"
    )


def mention(kind: str, caption: Text, lang: str) -> Text:
    """A sentence about a `figure` or `table`, without its full stop and with `NUMBER` in it."""
    line = _subject(caption, lang)
    text = "".join(run.text for run in line)
    first, second, *_ = *text.lower().split(), "", ""
    inside = Uncapitalised(Runs(line))
    if first in _QUESTIONS:
        return t(f"mention.{kind}.question", subject=inside, n=NUMBER)
    if lang == "ru":
        return t(f"mention.{kind}.{agreement(text) or 'other'}", subject=Runs(line), n=NUMBER)
    bare = first in _DETERMINERS or second[:1].isdigit() or not first.isalpha()
    return t(f"mention.{kind}.{'question' if bare else 'm'}", subject=inside, n=NUMBER)
