"""A strength check, in one form for every topic: the stress beside its allowable value, the margin and a verdict."""

from collections.abc import Sequence
from typing import NamedTuple

from kvalitet.core.formula import Quantity, derive, told_apart
from kvalitet.core.text import Catalogue, Text, Wording
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working

t = Catalogue("core")

STRONG = claim(t, "strength")


class Strength(NamedTuple):
    stress: Quantity
    allowable: Quantity
    margin_symbol: str | Wording = "n"

    @property
    def passes(self) -> bool:
        return self.stress.value <= self.allowable.value

    @property
    def margin(self) -> Quantity:
        """One that falls just short of 1 is not shown as 1."""
        margin = derive(self.margin_symbol, self.allowable / self.stress, digits=2)
        return margin if self.passes else told_apart(margin, Quantity("", 1))[0]

    @property
    def finding(self) -> Text:
        stress, limit = told_apart(self.stress, self.allowable)
        return t("strength.finding", stress=stress.equation, limit=limit, margin=self.margin)


def show_strength(w: Working, strength: Strength, condition: Text, margin_label: Text = "", result: str = "") -> None:
    """One condition with its margin. Where there are several, each margin has a label and a result of its own."""
    w.check(condition, strength.stress, "≤", strength.allowable, finding=strength.finding)
    w.show(strength.margin, margin_label or t("strength.margin"), result)


def conclude_strength(w: Working, strengths: Sequence[Strength]) -> None:
    """The least margin, and the verdict."""
    w.result("margin", min((each.margin for each in strengths), key=float), t("strength.margin"), headline=True)
    w.judge(STRONG)


def leave_unjudged(w: Working) -> None:
    """With no load given there is no verdict."""
    w.result("passes", None, STRONG.label)
