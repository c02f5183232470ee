"""A Word document put together from a report's parts, such as a teacher's handout or a blank form."""

from collections.abc import Iterable, Sequence

from kvalitet.core.solution import Figure, Grid, Solution
from kvalitet.core.text import Catalogue, Text, plain
from kvalitet.report.body import Body
from kvalitet.report.hand_in.data import write_data, write_statement
from kvalitet.report.hand_in.wording import OwnWording
from kvalitet.report.word.package import docx

t = Catalogue("report")


class Handout:
    """A plain string is never read for markup."""

    def __init__(self, lang: str) -> None:
        self._body = Body(lang)

    def title(self, text: Text, new_page: bool = False) -> None:
        """A title on a new page starts the numbers of figures and tables again."""
        if new_page:
            self._body.restart()
        self._body.say(text, style="Title", keep=True, new_page=new_page and bool(self._body.pieces))

    def heading(self, text: Text) -> None:
        self._body.say(text, style="HandoutHeading")

    def say(self, text: Text) -> None:
        self._body.say(text)

    def items(self, items: Sequence[Text]) -> None:
        self._body.items(items)

    def table(self, caption: Text, header: Sequence[Text], rows: Iterable[Sequence[Text]]) -> None:
        """Empty cells stay empty. With no caption it has no number."""
        self._body.grid(Grid(caption, header, list(rows)), sentence=None, blanks=True)

    def figure(self, figure: Figure) -> None:
        self._body.figures([figure])

    def task(self, solution: Solution, statement: str = "") -> None:
        """The data and the statement of a solution's task, with none of its answers."""
        wording = OwnWording(solution, self._body.lang, answers=False)
        write_data(self._body, wording, t("data.lead"), t("data.title"))
        write_statement(self._body, wording, t("task.lead"), statement)

    def docx(self, title: Text) -> bytes:
        body = self._body
        return docx(body.pieces, body.pictures, body.lang, plain(title, body.lang))
