"""The choice between the method of a real design and the one that the course texts teach."""

from kvalitet.core.errors import InputError
from kvalitet.core.fields import ChoiceField
from kvalitet.core.solution import Solution
from kvalitet.core.text import Catalogue, Joined, Text, Uncapitalised
from kvalitet.core.verdict import listed
from kvalitet.core.working import Working

t = Catalogue("core")

DESIGN, COURSE = METHODS = ("design", "course")
IN_DESIGN = {"method": (DESIGN,)}


class MethodField(ChoiceField):
    """The input `method`. The methods disagree if the verdicts differ, or one of the results named in `compared`."""

    same_problem = True

    def __init__(self, *compared: str) -> None:
        super().__init__(METHODS, default=DESIGN)
        self.compared = compared

    def bind(self, catalogue: Catalogue) -> None:
        """Its wording is the core's in every calculator."""

    def disagreement(self, course: Working, design: Solution | InputError) -> Text:
        """One sentence on what the design method finds instead; nothing where the two agree."""
        if isinstance(design, InputError):
            return t("method.refuses", cause=design.cause)
        own = {name: result.value for name, result in course.results.items()}
        others = {result.name: result for result in design.answers}
        found: list[Text] = [
            t("method.result", label=Uncapitalised(others[name].label), value=others[name].shown)
            for name in self.compared
            if design.results.get(name) not in (None, own.get(name))
        ]
        passes = design.results.get("passes")
        if passes is not own.get("passes"):
            other = t("method.passes" if passes else "method.no_verdict")
            found.append(listed(design.conditions, False) if passes is False else other)
        return t("method.differs", found=Joined(found, "; ")) if found else ""
