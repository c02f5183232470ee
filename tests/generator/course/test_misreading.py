"""A course file and a class list are read as their writer meant them, or refused."""

from pathlib import Path

import pytest

from kvalitet_site.course import read_course
from kvalitet_site.course.document import read_document
from kvalitet_site.course.parts import Draft, sources_of
from kvalitet_site.support.errors import UsageError


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def course(text, lang="en"):
    Path("course.yml").write_text(f"version: 1\nlanguages: [en]\n{text}\n", "utf-8")
    return read_course(Path("course.yml"), lang)


def values(calculator, inputs):
    Path("task.yml").write_text(f"calculator: {calculator}\ninputs:\n  {inputs}\n", "utf-8")
    (source,) = sources_of(read_document(Path("task.yml"), "en"))
    return next(iter(Draft(source, [], 1, 2)._inputs.values())).values


@pytest.mark.parametrize(
    ("calculator", "inputs", "advice"),
    [
        *(("gear", f"module_mm: [{items}]", '"1,5"') for items in ("1,5, 2,5", "1,5", "1,5,2,5", "1, 1,5, 2", "1,5,2")),
        ("gear", "module_mm: [1,5; 2,5]", '"1,5"'),
        ("gear", "module_mm: [2,0, 3,0]", '"2,0"'),
        ("gear", "module_mm: [1,25,1,75]", '"1,25"'),
        ("gear", "module_mm: [3,5]", '"3,5"'),
        ("gear", "module_mm: [1,5 мм, 2 мм]", '"1,5 мм"'),
        ("gear", "{module_mm: 1,5}", '"1,5"'),
        ("key", "shaft_mm: [19,05, 25,4]", '"19,05"'),
        ("key", "shaft_mm: [12,75, 14,25]", '"12,75"'),
        ("thread", "designation: [M10x1,25-6g]", '"M10x1,25-6g"'),
        ("thread", "designation: [M8, M12x1,5]", '"M12x1,5"'),
        ("thread", "{designation: M10x1,25-6g}", '"M10x1,25-6g"'),
        ("thread", "designation: #10-24 UNC", '"#10-24 UNC"'),
        ("fit", "designation: [12,5 H7/g6, 20 H7/g6]", '"12,5 H7/g6"'),
    ],
)
def test_an_input_that_yaml_would_cut_is_refused_with_its_quotes(calculator, inputs, advice):
    with pytest.raises(UsageError, match=advice):
        values(calculator, inputs)


@pytest.mark.parametrize(
    ("calculator", "inputs", "expected"),
    [
        ("gear", "module_mm: [1,2,3]", "1|2|3"),
        ("gear", "module_mm: [2,3]", "2|3"),
        ("gear", "module_mm: [1, 5]", "1|5"),
        ("gear", "module_mm: [1.5,2,2.5]", "1.5|2|2.5"),
        ("gear", 'module_mm: ["1,5","2,5"]', "1,5|2,5"),
        ("gear", "module_mm:\n    - 1,5\n    - 2,5", "1,5|2,5"),
        ("gear", "module_mm: 1,5 #2 was too coarse", "1,5"),
        ("key", "shaft_mm: [20,25]", "20|25"),
        ("key", "shaft_mm: [35,20,45]", "35|20|45"),
        ("key", "shaft_mm: [20,30, 40,50]", "20|30|40|50"),
        ("thread", "designation: [M10,M12]", "M10|M12"),
        ("thread", "designation: M10x1,25-6g # fine", "M10x1,25-6g"),
        ("fit", "designation: [50 H7/p6,40H7/js6]", "50 H7/p6|40H7/js6"),
        ("bearing", "designation: [6205,7206C,306]", "6205|7206C|306"),
    ],
)
def test_an_input_that_cannot_be_mistaken_is_read(calculator, inputs, expected):
    assert values(calculator, inputs) == tuple(expected.split("|"))


@pytest.mark.parametrize("lang", ["ru", "en"])
@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("title: Задание #1", '"Задание #1"'),
        ("title: Lab # 2. Keys", '"Lab # 2. Keys"'),
        ("title:\n  en: Part #II", '"Part #II"'),
        ("title: A\ntext: #1 is due first", '"#1 is due first"'),
        ("title: {en: Fits, gauges, threads}", '"Fits, gauges, threads"'),
        ("title: A\nsources: {own: Fits, 2012}", '"Fits, 2012"'),
        ("title: A\nsources: [Fits, 2012]", '"Fits, 2012"'),
        ("title: !Important news", '"!Important news"'),
        ("title: ! News", '"! News"'),
        ('title: "Find \\alpha"', "'Find \\alpha'"),
    ],
)
def test_a_text_that_yaml_would_cut_is_refused_with_its_quotes(text, advice, lang):
    with pytest.raises(UsageError) as caught:
        course(text, lang)
    assert str(caught.value).startswith("course.yml:") and advice in str(caught.value)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Fits # for the first year", "Fits"),
        ("Fits #draft", "Fits"),
        ("Fits # 2024 edition", "Fits"),
        ("Fits      #1 of the department", "Fits"),
        ("Fits\n#1. The pages", "Fits"),
        ('"Lab #1" #2', "Lab #1"),
        ("Lab#1, in C#!", "Lab#1, in C#!"),
        ("!!str 2024", "2024"),
        ('"a\\\\b\\tc"', "a\\b c"),
        ("{en: Fits,}\nsources: [First book, Second book]", "Fits"),
    ],
)
def test_comments_and_quoted_text_are_read(text, expected):
    assert course(f"title: {text}").title == {"en": expected}


def students(table, settings=""):
    Path("group.csv").write_text(table, "utf-8")
    work = "{id: a, title: A, variants: 100, tasks: [{calculator: limits}]}"
    return course(f"title: A\nstudents: group.csv\n{settings}\nassignments: [{work}]").assignments[0].students


@pytest.mark.parametrize(
    ("books", "variants"),
    [
        ("1031/24|1040/24", [31, 40]),
        ("1031/24", [31]),
        ("№ 1031/2024 г.|1100 / 2023|5з/24", [31, 100, 5]),
        ("1031-24|1040-24", [31, 40]),
        ("1031-24|1040-23", [31, 40]),
        ("1031-01|1040-02", [1, 2]),
        ("1031/24|240077", [31, 77]),
        ("24/1031|24/1040", [31, 40]),
        ("2101/24|2101/25", [24, 25]),
        ("2101-24|2101-25", [24, 25]),
        ("24-ТМ-031|240100", [31, 100]),
    ],
)
def test_a_record_books_year_is_no_part_of_its_number(books, variants):
    rows = "".join(f"Студент {'Б' * (place + 1)};{book}\n" for place, book in enumerate(books.split("|")))
    assert [each.variant for each in students(f"ФИО;Зачётная книжка\n{rows}", "numbering: record-book")] == variants


@pytest.mark.parametrize("header", ["", "ФИО\n"])
@pytest.mark.parametrize(
    "name",
    [
        "Page John",
        "Page J.",
        "Староста Ксения",
        "Date Anna",
        "Староста Иван",
        "СТАРОСТА ИВАН ПЕТРОВИЧ",
        "Староста И. П.",
        "Зам-Заде Али",
    ],
)
def test_a_surname_that_is_also_a_caption_is_a_students(header, name):
    listed = students(f"{header}Первый Студент\n{name}\nТретий Студент\n")
    assert [(each.name, each.variant) for each in listed[1:]] == [(name, 2), ("Третий Студент", 3)]


@pytest.mark.parametrize(
    "row",
    [
        *("Page 1 of 2", "Page", "Староста группы", "СТАРОСТА ГРУППЫ", "Староста ______", "Староста: Иван"),
        *("Староста Петров", "Декан И. П. Ильин", "Декан факультета", "Всего студентов", "Class List", "Дата выдачи"),
        *("Экзаменатор;______", "Зав. кафедрой;______", "Итого;2"),
    ],
)
def test_captions_are_still_skipped(row):
    assert len(students(f"ФИО;Вариант\nПервый Студент;\nВторой Студент;\n{row}\n")) == 2


def test_what_stands_beside_a_name_does_not_make_it_a_caption():
    table = "Группа;ФИО;Время;Подпись\nГруппа 1;Первый Студент;10:30;______\nГруппа 1;Второй Студент (перевод: май);;\n"
    assert [each.variant for each in students(table + "Староста;Первый С.;;______\n")] == [1, 2]


@pytest.mark.parametrize(
    "text",
    [
        "ФИО\nПодгруппа 1\nПервый Студент\nПодгруппа 2\nВторой Студент\n",
        "Список группы ТМ-21\nПервый Студент\nВторой Студент\nСтароста: Первый С.\n",
    ],
)
def test_subheadings_and_signatures_take_no_variant(text):
    assert [(each.name, each.variant) for each in students(text)] == [("Первый Студент", 1), ("Второй Студент", 2)]
