"""One solution in a hand-in report: its data, statement, working and conclusion."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import groupby

from kvalitet.core.formula import Quantity
from kvalitet.core.solution import Block, Check, Equation, Figure, Grid, Link, Note, Paragraph, Step
from kvalitet.core.sources import Source
from kvalitet.core.text import Catalogue, Message, Run, Text, join, plain, runs
from kvalitet.render.svg import render_svg
from kvalitet.render.typeset import Node, sides
from kvalitet.report.bibliography import Bibliography
from kvalitet.report.body import Body
from kvalitet.report.hand_in import laboratory
from kvalitet.report.hand_in.data import data_tables, remarks, write_data, write_statement
from kvalitet.report.hand_in.doubts import Doubts
from kvalitet.report.hand_in.symbols import Symbols
from kvalitet.report.hand_in.wording import OwnWording
from kvalitet.report.mentions import NUMBER, Runs
from kvalitet.report.options import Options, Task
from kvalitet.report.word.wordml import ASTERISK, TAB, Inline

t = Catalogue("report")
core = Catalogue("core")

_TAB = Inline(TAB, [Run("   ")])


def _origins(block: Block) -> list[Source | None]:
    """The tables that a block takes values from."""
    quantities: Iterable[object] = ()
    if isinstance(block, Equation):
        quantities = (block.quantity, *(block.quantity.formula.quantities() if block.quantity.formula else ()))
    elif isinstance(block, Check):
        quantities = (block.comparison.limit,)
    elif isinstance(block, Grid):
        quantities = (cell for row in block.rows for cell in row)
    return [each.source for each in quantities if isinstance(each, Quantity)]


def _is_from(block: Block, source: Source) -> bool:
    return any(own and (own == source or (own.table and own.table == source.table)) for own in _origins(block))


def _takes_citation(block: Block) -> bool:
    return isinstance(block, Paragraph | Check | Grid) or (isinstance(block, Equation) and bool(block.label))


def _closed(text: Text, citation: Text, lang: str) -> Text:
    """A paragraph with a citation before its last stop."""
    *others, last = [run for run in runs(text, lang) if run.text or run.below] or [Run("")]
    stop = last.text[-1:] if last.text.endswith((".", ":")) else ""
    return join(Runs([*others, last._replace(text=last.text.removesuffix(stop))]), citation, stop or ".")


class Part:
    def __init__(self, task: Task, body: Body, bibliography: Bibliography, options: Options) -> None:
        self.task, self.wording = task, OwnWording(task.solution, body.lang)
        self._body, self._bibliography, self._lang = body, bibliography, body.lang
        self._steps = [
            step._replace(blocks=[b for b in step.blocks if options.optional or not getattr(b, "optional", False)])
            for step in task.solution.steps
            if options.optional or not step.optional
        ]
        self._conclusions = [each for each in task.solution.conclusions if options.optional or not each.optional]
        self.doubts = Doubts(task.solution, self._steps, self._lang, options.checked)
        self.symbols = Symbols(self.wording)
        self._elsewhere: list[Block] = list(data_tables(self.wording))
        self._formulas: dict[tuple[Node, ...], Inline] = {}

    @property
    def title(self) -> Text:
        return self.wording.line("title") or self.task.solution.title

    @property
    def heading(self) -> Text:
        return " ".join(self.task.heading.split()) or self.title

    @contextmanager
    def writing(self) -> Iterator[None]:
        """What is written meanwhile has this solution's marks of doubt."""
        self._body.reword = self.doubts.reword
        yield
        self._body.reword = list

    def marked(self, text: Text) -> Text:
        return Runs(self.doubts.reword(runs(text, self._lang)))

    def data(self, lead: Text, caption: Text, as_table: bool = False) -> None:
        """With its own `measurements` caption, the table of inputs stands for the first table of the working."""
        own = self.wording.line("measurements")
        if own:
            self._elsewhere += [block for step in self._steps[:1] for block in step.blocks if isinstance(block, Grid)]
        with self.writing():
            write_data(self._body, self.wording, lead, own or caption, as_table or bool(own))
            for remark in remarks(self.task.solution):
                self._body.say(t("note", text=remark.text), style="Note")

    def statement(self, lead: Text) -> None:
        with self.writing():
            write_statement(self._body, self.wording, lead, self.task.statement)

    def description(self, shown: set[str], with_figures: bool) -> None:
        """What the object is, and its sketches. `shown` has what the parts before this one have said and drawn."""

        def is_new(text: Text) -> bool:
            said = plain(text, self._lang)
            was_shown = said in shown
            shown.add(said)
            return not was_shown

        own = [block for step in self._steps for block in step.blocks if isinstance(block, Figure)]
        with self.writing():
            for line in filter(is_new, self.wording.lines("about")):
                self._body.say(line)
            if with_figures:
                self._elsewhere += own
                self._figures(own)
            self._figures([figure for figure in laboratory.illustrations(self.wording) if is_new(figure.caption)])
            for name in self.wording.names("place"):
                caption = self.wording.line(f"place.{name}")
                if caption and all(figure.name != name for figure in own) and is_new(caption):
                    self._body.place(caption, t("figure.place"))

    def leave_out_figures_of(self, earlier: "Part") -> None:
        """Two problems of one task may share a scheme."""

        def figures(part: Part) -> dict[str, Figure]:
            return {block.name: block for step in part._steps for block in step.blocks if isinstance(block, Figure)}

        drawn = figures(earlier)
        for name, figure in figures(self).items():
            if name in drawn and render_svg(figure, self._lang) == render_svg(drawn[name], self._lang):
                self._elsewhere.append(figure)

    def working(self, level: int) -> None:
        with self.writing():
            for step in self._steps:
                kept = (b for b in step.blocks if not (isinstance(b, Link) or any(b is e for e in self._elsewhere)))
                blocks: list[Block] = list(kept)
                if blocks or step.heads_part:
                    self._step(step._replace(blocks=blocks), level + step.depth)

    def conclusion(self, lead: Sequence[Text] = ()) -> None:
        """One paragraph, which starts with `lead`."""
        sentences = [*lead, *(_closed(each.text, "", self._lang) for each in self._conclusions)]
        with self.writing():
            if sentences:
                self._body.say(*[part for sentence in sentences for part in (" ", sentence)][1:])

    def _citation(self, sources: Sequence[Source]) -> Text:
        return join("\u00a0", self._bibliography.brackets(sources), self.doubts.on_citation(sources)) if sources else ""

    def _step(self, step: Step, level: int) -> None:
        """A source is cited where its values first appear, or else at the start."""
        able = [block for block in step.blocks if _takes_citation(block)]
        cited: dict[int, list[Source]] = {}
        for source in step.sources if able else ():
            cited.setdefault(id(next((b for b in able if _is_from(b, source)), able[0])), []).append(source)
        self._body.heading(level, step.title)
        for are_figures, blocks in groupby(step.blocks, lambda block: isinstance(block, Figure)):
            if are_figures:
                self._figures([block for block in blocks if isinstance(block, Figure)])
            else:
                for block in blocks:
                    self._block(block, self._citation(cited.get(id(block), ())))
        if step.sources and not able:
            self._body.say(t("cited"), self._citation(step.sources), ".")

    def _figures(self, figures: Sequence[Figure]) -> None:
        if figures:
            self._body.figures(figures, [self.wording.line(f"figure.{each.name}", n=NUMBER) for each in figures])

    def _block(self, block: Block, citation: Text) -> None:
        say = self._body.say
        match block:
            case Paragraph(text):
                say(_closed(text, citation, self._lang) if citation else text)
            case Equation(quantity, label):
                self.symbols.introduce(quantity)
                if quantity.formula:
                    self._formula(quantity, join(label, citation) if label else "")
                else:
                    say(
                        join(label, citation, ": ") if label else "",
                        quantity.equation if quantity.name else quantity,
                        ".",
                    )
            case Check(label, passes=passes):
                verdict = core("solution.holds" if passes else "solution.fails")
                say(label, citation, ": " if label or citation else "", block.comparison, " — ", verdict, ".")
            case Note(text):
                say(t("note", text=text), style="Note")
            case Grid(caption):
                own = self.wording.line(f"table.{caption.key}", n=NUMBER) if isinstance(caption, Message) else ""
                self._body.grid(block, own, citation)

    def _formula(self, quantity: Quantity, label: Text) -> None:
        """A formula is numbered where it first appears, and stands apart from its numbers if it has new symbols."""
        body, equal = self._body, sides(quantity, self._lang)
        value = self.doubts.reword(quantity.runs(self._lang))
        result = Node("number", "".join(run.text for run in value))
        named = bool(quantity.name)
        general = tuple(equal[: named + 1])
        is_general = bool(quantity.formula and any(quantity.formula.quantities())) and len(equal) > named
        earlier = self._formulas.get(general)
        if label:
            # A footnote cannot hang on a formula, so its label carries it.
            anchor = Runs([ASTERISK] * (ASTERISK in value and not body.has_asterisk))
            body.say(label, anchor, *((t("formula.by"), "\u00a0(", earlier, ")") if earlier else ()), ":", keep=True)
        legend = self.symbols.legend(quantity.formula) if quantity.formula else []
        if earlier and label:
            body.formula([*equal[:named], *equal[named + 1 :], result], ".")
        elif legend:
            self._number(general, body.formula(general, ",", numbered=True))
            for line in legend:
                where = t("formula.where") if line is legend[0] else ""
                body.say(where, _TAB, line, "." if line is legend[-1] else ";", style="FormulaLegend")
            body.formula([*equal[:named], *equal[named + 1 :], result], ".")
        else:
            self._number(general, body.formula([*equal, result], ".", numbered=is_general and not earlier))

    def _number(self, general: tuple[Node, ...], reference: Inline | None) -> None:
        if reference:
            self._formulas[general] = reference
