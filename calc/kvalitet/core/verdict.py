"""The verdict. Its sentence, its colour and the result `passes` follow from the conditions, and from nothing else."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from kvalitet.core.solution import Conclusion, Condition
from kvalitet.core.text import Catalogue, Joined, Text

t = Catalogue("core")

_MOST_QUOTED = 3


class Claim(NamedTuple):
    """What the conditions prove or refute, as the opening of a sentence; `label` is that of the result `passes`."""

    holds: Text
    fails: Text
    label: Text


def claim(catalogue: Catalogue, name: str, /, **params: Text) -> Claim:
    """The claim that a topic words under `claim.<name>`."""
    return Claim(*(catalogue(f"claim.{name}.{part}", **params) for part in Claim._fields))


GENERAL = claim(t, "general")


def outcome(conditions: Iterable[Condition]) -> bool | None:
    """False if any fails; None if a decisive one lacks its data, or if nothing was checked."""
    found = {each.passes for each in conditions if each.passes is not None or each.decisive}
    return False if False in found else True if found == {True} else None


def listed(conditions: Iterable[Condition], passes: bool | None) -> Joined:
    """The words of those conditions that came out so."""
    return Joined(dict.fromkeys(each.text for each in conditions if each.passes is passes and each.text), "; ")


def sentences(claimed: Claim, conditions: Sequence[Condition], *, optional: bool) -> list[Conclusion]:
    """The verdict, and what was not checked. A failure names every condition that fails, and is never optional."""
    passes, lacking = outcome(conditions), listed(conditions, None)
    if passes is None:
        key = "verdict.none_but_holds" if any(each.passes for each in conditions) else "verdict.none"
        return [Conclusion(t(key, lacking=lacking), None, optional)]
    findings = listed(conditions, passes)
    if not passes:
        said = t("verdict.because", claim=claimed.fails, findings=findings)
    elif len(findings.parts) > _MOST_QUOTED:
        said = t("verdict.all_hold", claim=claimed.holds, count=sum(bool(each.passes) for each in conditions))
    else:
        said = t("verdict.because" if findings.parts else "verdict.bare", claim=claimed.holds, findings=findings)
    unchecked = [Conclusion(t("verdict.unchecked", lacking=lacking), None, True)] if lacking.parts else []
    return [Conclusion(said, passes, optional and passes), *unchecked]


def arranged(conclusions: Sequence[Conclusion], passes: bool | None) -> list[Conclusion]:
    """What fails comes first, and nothing is green unless the whole solution passes."""
    if passes:
        return list(conclusions)
    others = (each._replace(passes=None) for each in conclusions if each.passes is not False)
    return [*(each for each in conclusions if each.passes is False), *others]
