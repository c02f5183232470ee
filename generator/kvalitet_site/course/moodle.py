"""A question bank in Moodle XML: a category for each task, and in it a Cloze question for each variant."""

from collections.abc import Iterator, Sequence
from decimal import Context, Decimal
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from kvalitet.core.numbers import tidy
from kvalitet.core.text import Text, plain
from kvalitet.render.markup import escape
from kvalitet.selfcheck import Question
from kvalitet.selfcheck.marking import margin, shorter_answer
from kvalitet_site.course.model import Assignment, Course, Task
from kvalitet_site.course.statements import asked_in, origin_note, solved, stated
from kvalitet_site.support.wording import s

# Moodle looks for gaps before it decodes entities, so that text with these as entities can neither open nor end one.
_RESERVED = {ord(sign): f"&#{ord(sign)};" for sign in "{}~\\"}
_IN_A_GAP = {ord(sign): f"&#{ord(sign)};" for sign in "{}~\\#=%"} | {
    ord("&"): "&amp;",
    ord("<"): "&lt;",
    ord(">"): "&gt;",
}
_CYRILLIC_TWINS = str.maketrans("ABCEHKMPTXacepx", "АВСЕНКМРТХасерх")
_MARGIN = Context(prec=6)
_LONGEST_NAME = 200


def question_bank(course: Course, assignments: Sequence[Assignment], lang: str) -> tuple[bytes, int]:
    """The file and the number of its questions. A variant that asks nothing has none."""
    quiz, count = Element("quiz"), 0
    for assignment in assignments:
        for task in assignment.tasks:
            title = f"{task.number}. {task.title[lang]}"
            twins = sum(other.title[lang] == assignment.title[lang] for other in course.assignments) > 1
            own = f"{assignment.title[lang]} ({assignment.id})" if twins else assignment.title[lang]
            path = "/".join(["$course$/top", *map(_category, (course.title[lang], own, title))])
            _text(SubElement(SubElement(quiz, "question", type="category"), "category"), path)
            for variant in assignment.numbers:
                if html := _cloze(task, variant, lang):
                    number = str(variant).zfill(len(str(assignment.numbers[-1])))
                    question = SubElement(quiz, "question", type="cloze")
                    name = f"{plain(s('client.course.variant', number=number), lang)}. {task.title[lang]}"
                    _text(SubElement(question, "name"), _name(name))
                    _text(SubElement(question, "questiontext", format="html"), html)
                    _text(SubElement(question, "generalfeedback", format="html"), "")
                    count += 1
    indent(quiz)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(quiz, "unicode").encode() + b"\n", count


def _text(parent: Element, text: str) -> None:
    SubElement(parent, "text").text = text


def _name(title: str) -> str:
    """Moodle strips from a name whatever looks like a tag."""
    return title[:_LONGEST_NAME].replace("<", "‹").replace(">", "›")


def _category(title: str) -> str:
    """A slash parts categories, unless it is doubled; a space keeps one at either end from joining its neighbour."""
    name = _name(title).replace("/", "//")
    return " " * name.startswith("/") + name + " " * name.endswith("/")


def _html(text: Text, lang: str) -> str:
    return escape(plain(text, lang)).translate(_RESERVED).replace("\n", "<br>")


def _cloze(task: Task, variant: int, lang: str) -> str:
    blocks = [f"<h4>{_html(task.title[lang], lang)}</h4>"]
    blocks += [f"<p>{_html(task.text[lang], lang)}</p>"] if task.text[lang] else []
    gaps = 0
    for part in task.parts:
        problem, asked = part.problems[variant], asked_in(task, part, solved(part, variant))
        if len(task.parts) > 1:
            blocks.append(f"<h5>{_html(part.title[lang], lang)}</h5>")
        items = (
            f"<li>{_html(label, lang)}: <b>{_html(value, lang)}</b></li>" for label, value in stated(part, problem)
        )
        blocks.append(f"<ul>{''.join(items)}</ul>")
        blocks += [f"<p>{_html(origin_note(problem), lang)}</p>"] if problem.origin else []
        blocks += [f"<p>{_html(each.question.label, lang)}: {_gap(each.question, lang)}</p>" for each in asked]
        gaps += len(asked)
    return "\n".join(blocks) if gaps else ""


def _gap(question: Question, lang: str) -> str:
    if question.options:
        labels = {option: plain(label, lang).translate(_IN_A_GAP) for option, label in question.options.items()}
        kind, answers = "MULTICHOICE", ["=" * (option == question.right_option) + labels[option] for option in labels]
    elif number := question.number:
        kind, answers = "NUMERICAL", [f"={_number(number.value)}:{_number(_MARGIN.plus(margin(number)))}"]
        answers += [f"={_number(shorter)}:0"] if (shorter := shorter_answer(number)) is not None else []
    else:
        spellings = dict.fromkeys(_spellings(question, lang))
        kind, answers = "SHORTANSWER_C", ["=" + text.replace("*", "\\*").translate(_IN_A_GAP) for text in spellings]
    return f"{{1:{kind}:{'~'.join(answers)}}}"


def _number(value: Decimal | float) -> str:
    return f"{tidy(value):f}"


def _spellings(question: Question, lang: str) -> Iterator[str]:
    """Moodle compares letter by letter, so the usual ways to type a designation are listed."""
    value = str(question.result.value)
    shown = plain(question.result.shown, lang).split(" (")[0]
    for text in (value, value.replace("–", "-").replace("−", "-").replace("×", "x"), shown):
        for spelt in (text, text.replace(".", ",")) if lang == "ru" else (text,):
            for spaced in (spelt, "".join(spelt.split())):
                yield spaced
                if lang == "ru":
                    yield spaced.translate(_CYRILLIC_TWINS)
