"""What a designation of GOST 1643-81 says of a gear's accuracy."""

from typing import NamedTuple

from kvalitet.core.tables import Row, Table

MATING_TYPES = Table("gears/gear-mating-types")
DEGREE_MIX = Table("gears/gear-degree-mix")

FIELD = "designation"
NORMS = ("kinematic", "smoothness", "contact")
FINEST_DEGREE, COARSEST_DEGREE = 3, 12
MATING_LETTERS = "HEDCBA"
TOLERANCE_LETTERS = "hdcbazyx"
CLASSES = ("I", "II", "III", "IV", "V", "VI")


class Accuracy(NamedTuple):
    """A degree is None where the designation has N. The `stated_` parts are None where it leaves them out."""

    kinematic: int | None
    smoothness: int | None
    contact: int | None
    mating: str
    stated_tolerance_type: str | None = None
    stated_class: str | None = None
    stated_backlash_um: int | None = None

    @property
    def mating_row(self) -> Row:
        return MATING_TYPES.row(FIELD, mating_type=self.mating)

    @property
    def tolerance_type(self) -> str:
        return self.stated_tolerance_type or self.mating_row.text("tolerance_type")

    @property
    def usual_class(self) -> str:
        """The centre distance class that goes with the mating type."""
        return self.mating_row.text("fa_class")

    @property
    def centre_distance_class(self) -> str:
        return self.stated_class or self.usual_class

    def degree(self, norm: str) -> int | None:
        return (self.kinematic, self.smoothness, self.contact)[NORMS.index(norm)]

    def __str__(self) -> str:
        degrees = [str(self.degree(norm) or "N") for norm in NORMS]
        text = "-".join((*(degrees[:1] if len(set(degrees)) == 1 else degrees), self.mating))
        text += (self.stated_tolerance_type or "") + (f"/{self.stated_class}" if self.stated_class else "")
        return text if self.stated_backlash_um is None else f"{text}-{self.stated_backlash_um}"


class UnusualMix(NamedTuple):
    """The degree of `norm` lies too far from that of `against`; `nearest` is the closest that would not."""

    norm: str
    against: str
    nearest: int
    rule: Row


def unusual_mixes(accuracy: Accuracy) -> list[UnusualMix]:
    """Where the three degrees differ by more than the standard allows."""
    found = []
    for rule in DEGREE_MIX.rows:
        norm, against = rule.text("norm"), rule.text("against")
        degree, base = accuracy.degree(norm), accuracy.degree(against)
        if degree and base:
            finest = base - int(rule.number("most_finer")) if rule.has("most_finer") else FINEST_DEGREE
            nearest = min(max(degree, finest), base + int(rule.number("most_coarser")))
            if nearest != degree:
                found.append(UnusualMix(norm, against, nearest, rule))
    return found
