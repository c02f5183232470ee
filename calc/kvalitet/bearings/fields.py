"""The inputs that several of the topic's calculators have."""

from decimal import Decimal
from typing import Annotated, Literal

from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.form import Form

GREATEST_LOAD_N = 100_000_000

Ring = Literal["inner", "outer"]
RotatingRing = Annotated[Ring, ChoiceField(("inner", "outer"), default="inner")]
Chamfer = Annotated[Decimal | None, NumberField(least=0.1, most=50, optional=True, group="typed")]
LoadRating = Annotated[Decimal | None, NumberField(least=1, most=GREATEST_LOAD_N, optional=True, group="typed")]


class SizeInputs(Form):
    bore_mm: Annotated[Decimal | None, NumberField(least=0.1, most=2000, optional=True)]
    outer_mm: Annotated[Decimal | None, NumberField(least=0.1, most=3000, optional=True)]
    width_mm: Annotated[Decimal | None, NumberField(least=0.1, most=1000, optional=True)]

    @property
    def typed(self) -> dict[str, Decimal | None]:
        """As `read_bearing` takes them."""
        return {"bore_mm": self.bore_mm, "outer_mm": self.outer_mm, "width_mm": self.width_mm}
