"""The columns of a teacher's tables that hold no input: variants' numbers, students, answers."""

import re
from collections.abc import Collection, Iterable, Sequence

from kvalitet.core.reading.table.layout import Header, find_header

_NUMBER_OF = r"(?:(?:№|n|no|номер) ?)?"
_PERSON = r"(?: (?:студент\w*|обучающ\w+|учащ\w+|слушател\w+|курсант\w*))?(?: полностью)?"
_HEADINGS = {
    "variant": rf"{_NUMBER_OF}(?:вар|варианта?|варианты|variants?)(?: ?(?:№|no|number|задания))?",
    "number": r"(?:№|#|no|n|number|номер)(?: ?(?:п ?п|по списку|по порядку))?|п ?п",
    "student": rf"(?:ф ?и ?о|фамилия (?:и )?(?:имя(?: и)?(?: отчество)?|и ?о|инициалы)){_PERSON}"
    r"|студент\w*(?: ф ?и ?о)?|обучающ\w+|учащ\w+|слушатель|курсант"
    r"|students?|(?:student(?: ?s)? )?(?:full )?names?|name of (?:the )?student",
    "surname": rf"фамилия{_PERSON}|surname|(?:last|family) ?name",
    "given_name": r"имя|(?:first|given) ?names?|forename",
    "patronymic": r"отчество|patronymic|middle ?name",
    "group": rf"{_NUMBER_OF}(?:учебная |академическая )?групп[аы]|гр|groups?",
    "record_book": rf"{_NUMBER_OF}(?:зач\w* ?кн\w*|зачетк\w+|з ?к)(?: №)?|шифр|record ?book(?: (?:no|number))?",
    "assignment": r"assignment|задание",
    "task": rf"task|{_NUMBER_OF}задач[аи]",
    "result": r"result|результат",
    "value": r"value|answer|значение|ответ",
}
_PATTERNS = {name: re.compile(pattern) for name, pattern in _HEADINGS.items()}
OTHER_COLUMNS = tuple(_HEADINGS)
_WHOLE = re.compile(r"(?:№|#|вар(?:иант|\.)?|variant)? ?([0-9]{1,6})(?:[.,]0*|\))?")
_LONGEST_HEADING = 80


def meanings(heading: str, among: Collection[str]) -> tuple[str, ...]:
    """Which of these columns a heading names."""
    words = " ".join(re.findall(r"[^\W_]+|[№#]", heading[:_LONGEST_HEADING].lower().replace("ё", "е")))
    return tuple(name for name in among if _PATTERNS[name].fullmatch(words))[:1]


def find_columns(among: Collection[str], rows: Iterable[Sequence[str]]) -> Header | None:
    return find_header(rows, lambda cells: [meanings(cell, among) for cell in cells])


def place_of(name: str, headings: Sequence[str], taken: Collection[int] = ()) -> int | None:
    return next((i for i, heading in enumerate(headings) if i not in taken and meanings(heading, [name])), None)


def whole_number(cell: str) -> int | None:
    """A number as lists have it: `5`, `05`, `5.`, `5.0` or `№ 5`."""
    found = _WHOLE.fullmatch(" ".join(cell.lower().split()).removeprefix("'"))
    return int(found[1]) if found else None
