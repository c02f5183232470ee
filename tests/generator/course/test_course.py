import shutil
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

import kvalitet
from kvalitet.core.catalogue import LANGUAGES
from kvalitet.registry import TOPICS
from kvalitet_site.build.output import mark
from kvalitet_site.cli import main
from kvalitet_site.course import generating, read_course, read_demonstration
from kvalitet_site.support.errors import UsageError
from kvalitet_site.support.paths import TEMPLATES
from kvalitet_site.support.written import without_links

STORED = Path(__file__).parent / "course-format-1"
HEAD = "version: 1\ntitle: A course\n"
ASSIGNMENT = HEAD + "assignments:\n  - id: work\n    title: Work\n"
TASKS = ASSIGNMENT + "    variants: 3\n    tasks:\n"
LISTED = ASSIGNMENT + "    tasks:\n      - calculator: fit\n        file: list.csv\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def course(text, **files):
    for name, content in {"course_yml": text, **files}.items():
        Path(name.replace("_", ".")).write_text(content, "utf-8")
    return read_course(Path("course.yml"))


def complaint(text, **files):
    with pytest.raises(UsageError) as caught:
        course(text, **files)
    return str(caught.value)


def inputs(read, task=0):
    return [problem.inputs for problem in read.assignments[0].tasks[task].parts[0].problems.values()]


def test_a_version_1_course_and_its_variant_list_still_open():
    read = read_course(STORED / "course.yml")
    assert (read.languages, read.chapters.topics, list(read.pages)) == (("en",), ("gauges", "bearings"), ["rules"])
    assert read.assignments[0].numbers == (1, 2, 5)
    assert [each["designation"] for each in inputs(read)] == ["40 H7/g6", "50 Н7/р6", "25 H7/k6"]
    assert {each["method"] for each in inputs(read, 1)} == {"worst-case"}


@pytest.mark.parametrize("lang", LANGUAGES)
def test_init_writes_a_course_that_opens_and_never_overwrites(lang, capsys):
    assert main(["course", "init", "--lang", lang]) == 0
    assert read_course(Path("course.yml")).languages == (lang,)
    assert all(topic in Path("course.yml").read_text("utf-8") for topic in TOPICS)
    Path("course.yml").write_text("mine")
    assert main(["course", "init"]) == 2
    assert "course.yml" in capsys.readouterr().err
    assert Path("course.yml").read_text() == "mine"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", "course.yml:1: version: this is required"),
        ("version: 3\nnovelty: 1", "course.yml:1: version: this course file is version 3"),
        ("version: 1\n", "title: this is required"),
        ("- a\n- b", "“key: value”"),
        (HEAD + "titel: x", "course.yml:3: titel: “titel” is not a known key. Did you mean title?"),
        (HEAD + "title: B", "course.yml:3: title: this key is already set on line 2"),
        (HEAD + "institution: a: b", "course.yml:3: this is not valid YAML"),
        (HEAD + 'institution: "open\n\ntext: a\n', "course.yml:3: this is not valid YAML"),
        (HEAD + "pages:\n\t- a.md", "course.yml:4: this is not valid YAML"),
        (HEAD + "languages: [ru, de]", "course.yml:3: languages[2]: there is no “de”"),
        (HEAD + "languages: []", "course.yml:3: languages: this is required"),
        (HEAD + "institution: {ru: МГТУ}", "course.yml:3: institution.en: this is required"),
        (HEAD + "chapters:\n - fits\n - gear", "course.yml:5: chapters[2]: there is no “gear”. Did you mean gears?"),
        (HEAD + "pages: [absent.md]", "course.yml:3: pages[1]: the file absent.md is not there"),
        (HEAD + "assignments:\n - id: ../up", "course.yml:4: assignments[1].id: “../up” will not do"),
        (ASSIGNMENT + "    tasks: [{calculator: fit}]", "assignments[1].variants: give the number of variants"),
        (ASSIGNMENT + "    variants: 1e9\n    tasks: [{calculator: fit}]", ":6: assignments[1].variants: “1e9”"),
        (TASKS + "      - calculator: fitt", "course.yml:8: assignments[1].tasks[1].calculator: there is no “fitt”"),
        (TASKS + "      - {calculator: chain, inputs: {method: guess}}", "tasks[1].inputs.method: "),
        (TASKS + "      - {calculator: fit, inputs: {designation: 50 H7/p6}}", "only 1 different variants"),
        (TASKS + "      - {calculator: fit, inputs: {designation: x}}", "tasks[1].inputs: no variant solves"),
        (TASKS + "      - {calculator: fit, sheet: A}", "tasks[1].sheet: this key has a meaning only beside file"),
        (LISTED, "course.yml:8: assignments[1].tasks[1].file: the file list.csv is not there"),
    ],
)
def test_a_mistake_names_its_line_and_key(text, expected):
    assert expected in complaint(text)


@given(st.data())
def test_a_damaged_file_opens_or_is_refused_in_words(data):
    text = (TEMPLATES / "course" / "course.en.yml").read_text("utf-8").replace("variants: 30", "variants: 1")
    text = "\n".join(line for line in text.splitlines() if line.strip() and not line.lstrip().startswith("#"))
    start = data.draw(st.integers(0, len(text)))
    damage = data.draw(st.text("\n\t -:[]{}\"'&*!|>#?\\x\0я", max_size=4))
    try:
        assert course(text[:start] + damage + text[start + data.draw(st.integers(0, 12)) :]).title
    except UsageError as error:
        assert str(error).startswith("course.yml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_the_file_opens_as_notepad_saves_it(encoding):
    Path("course.yml").write_bytes("version: 1\r\ntitle: Допуски и посадки\r\ninstitution: no\r\n".encode(encoding))
    read = read_course(Path("course.yml"))
    assert (read.title["ru"], read.institution["en"]) == ("Допуски и посадки", "no")


def test_every_bad_row_of_a_spreadsheet_is_named():
    message = complaint(LISTED, list_csv="variant,designation\n1,50 H7/p6\n2,50 H7/q6\n1,40 H7/g6\nx,40 H7/g6\n")
    assert "list.csv has 3 bad rows" in message
    assert [line.split(".")[0].strip() for line in message.splitlines()[1:]] == ["Row 3", "Row 4", "Row 5"]


def test_spreadsheets_of_one_assignment_must_agree():
    second = "      - calculator: gauge\n        file: other.csv\n"
    files = {"list_csv": "designation\n50 H7/p6\n40 H7/g6\n", "other_csv": "variant,designation\n1,30 H9/f8\n"}
    assert "tasks[2].file: this spreadsheet lacks variants 2" in complaint(LISTED + second, **files)


def test_a_misspelt_heading_is_not_taken_for_a_column_of_notes():
    text = LISTED.replace("fit", "gear")
    rows = "designation,module_mm,z1,z2,width_mm,helix_dag\n8-B,2,20,40,20,10\n"
    assert "the column “helix_dag” resembles" in complaint(text, list_csv=rows)


def test_a_seed_gives_the_same_variants_whatever_is_added(folder, monkeypatch):
    def generated(cache, count, seed, before=""):
        monkeypatch.setenv("KVALITET_CACHE", str(folder / cache))
        text = f"{ASSIGNMENT}    variants: {count}\n    seed: {seed}\n    tasks:\n{before}      - calculator: fit\n"
        return inputs(course(text), -1)

    first = generated("a", 10, 1)
    assert generated("b", 15, 1, before="      - calculator: gauge\n")[:10] == first
    assert generated("b", 10, 2) != first
    monkeypatch.delattr(generating, "_draw")
    assert generated("a", 10, 1) == first


def test_the_demonstration_has_100_distinct_solvable_variants_of_each_task():
    tasks = [task.parts[0] for assignment in read_demonstration().assignments for task in assignment.tasks]
    joints = ["identify", "gauge", "key", "spline", "thread", "gear"]
    assert [task.calculator for task in tasks] == [*joints, "chain", "chain-design", "bearing-fit"]
    for task in tasks:
        assert len({str(problem.inputs) for problem in task.problems.values()}) == 100
        assert all(kvalitet.solve(task.calculator, problem.inputs).results for problem in task.problems.values())


def test_exported_variants_of_every_calculator_read_back_as_the_same_problems():
    generated = course(TASKS + "".join(f"      - calculator: {name}\n" for name in kvalitet.CALCULATORS))
    assert main(["course", "variants"]) == 0
    sheets = zip(kvalitet.CALCULATORS, load_workbook("variants.xlsx").sheetnames, strict=True)
    frozen = course(
        TASKS + "".join(f"      - {{calculator: {c}, file: variants.xlsx, sheet: {s}}}\n" for c, s in sheets)
    )
    for place, name in enumerate(kvalitet.CALCULATORS):
        old, new = (
            [kvalitet.solve(name, each).results for each in inputs(read, place)] for read in (generated, frozen)
        )
        assert old == new, name
    assert main(["course", "variants"]) == 2  # it is now the course's own file


def _russian_key():
    assert main(["course", "answers", "-o", "ru.xlsx", "--lang", "ru"]) == 0
    return load_workbook("ru.xlsx")


def test_the_answer_key(folder):
    shutil.copytree(STORED, folder, dirs_exist_ok=True)
    assert main(["course", "answers", "--lang", "en"]) == 0
    sheet = load_workbook("answers.xlsx")["1.1 fit"]
    header, *rows = sheet.values
    second = dict(zip(header, rows[1], strict=True))
    # 50 H7/p6: the hole is +25/0 and the shaft +42/+26.
    assert (second["Variant"], second["Студент"]) == (2, "Student Two")
    assert second["Upper limit of size of the shaft, mm"] == 50.042
    assert (second["Maximum interference, µm"], second["Minimum interference, µm"]) == (42, 1)
    assert second["Kind of fit"] == "an interference fit"
    assert "максимум-минимум" in next(_russian_key()["1.2 chain"].iter_rows(min_row=2, values_only=True))
    assert "f" not in {cell.data_type for row in sheet for cell in row}


def test_the_answer_key_is_never_written_into_a_site(folder, capsys):
    shutil.copytree(STORED, folder, dirs_exist_ok=True)
    Path("site/en").mkdir(parents=True)
    mark(Path("site"))
    assert main(["course", "answers", "-o", "site/en/key.xlsx", "--lang", "en"]) == 2
    assert "would be published" in capsys.readouterr().err
    assert not list(Path("site/en").iterdir())


@pytest.mark.parametrize(
    ("markdown", "expected"),
    [
        ("![](absent.png)", "the file absent.png is not there"),
        ("[x](/calc/fitt/)", "the site has no page /calc/fitt/"),
        ("[x](/chapters/gears/)", "the site has no page /chapters/gears/"),
        ("[x](other.md)", "the page other.md is not listed"),
        (r"$\left( x$", "the formula"),
    ],
)
def test_a_mistake_in_a_page_names_its_line(markdown, expected):
    text = HEAD + "chapters: [fits]\npages: [notes.md]"
    assert f"notes.md:3: {expected}" in complaint(text, notes_md=f"# Notes\n\n{markdown}\n", other_md="")


def test_a_file_outside_the_course_is_not_published(folder, monkeypatch):
    Path("private.txt").write_text("marks")
    Path("course").mkdir()
    monkeypatch.chdir("course")
    assert "outside the course's folder" in complaint(HEAD + "pages: [a.md]", a_md="[x](../private.txt)")


def test_links_of_a_page_lead_to_their_places():
    Path("рис 1.png").write_bytes(b"")
    markdown = '![a](рис 1.png "T") ![b](рис%201.png) [c](b.md#x) [d](https://example.org/$a$) `[e](f)` $5 or $6'
    page = course(HEAD + "pages: [a.md, b.md]", a_md=f"# A\n{markdown}", b_md="text").pages["a"]["en"]
    assert page.body == (
        '# A\n![a](1-рис-1.png "T") ![b](1-рис-1.png) [c](../b/index.md#x) [d](https://example.org/$a$)'
        " `[e](f)` $5 or $6"
    )
    assert list(page.files) == ["1-рис-1.png"]


def test_a_link_to_a_chapter_that_is_left_out_keeps_its_words():
    markdown = "See [the\nfits](fits.md#terms) and [gauges](../examples/g.md)."
    assert without_links(markdown, "chapters/a.md", {"chapters/fits.md"}) == (
        "See the\nfits and [gauges](../examples/g.md)."
    )
