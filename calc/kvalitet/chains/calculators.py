"""The calculators of dimension chains."""

from kvalitet.chains import variants
from kvalitet.chains.design import ADJUSTING
from kvalitet.chains.explain import explain_chain
from kvalitet.chains.explain_design import explain_design
from kvalitet.chains.fields import LinksField, method_fields
from kvalitet.chains.links import FIELD
from kvalitet.core.fields import ChoiceField, Field
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue

t = Catalogue("chains")


_SHAFT_UNIT = "A1 - 27 h7\nA2 - 110 h7\nA3 - 27 h7\nA4 - 16 h7\nA5 + 0.5 H8\nA6 + 195 H8\nA7 + 0.5 H8\nA8 - 15.5 h7"
_NOMINALS = "A1 - 27\nA2 - 110\nA3 - 27\nA4 - 16\nA5 + 0.5\nA6 + 195\nA7 + 0.5\nA8 - 15.5"
_BOUGHT_BEARINGS = _NOMINALS.replace("- 27", "- 27 0/-0.12")

CHAIN = Calculator(
    "chain",
    t,
    [LinksField().named("links"), Field(optional=True).named("closing"), *method_fields()],
    explain_chain,
    examples={
        "shaft-unit": {FIELD: _SHAFT_UNIT, "method": "worst-case"},
        "probabilistic": {FIELD: _SHAFT_UNIT, "closing": "0.55..0.65", "method": "probabilistic"},
        "stepped-shaft": {FIELD: "A1 + 100 h11\nA2 - 30 ±0.1\nA3 - 45 +0.2/0"},
    },
    variant=variants.chain,
)

CHAIN_DESIGN = Calculator(
    "chain-design",
    t,
    [
        LinksField().named("links"),
        Field().named("closing"),
        Field(optional=True).named(ADJUSTING),
        ChoiceField(("one-grade", "equal"), default="one-grade").named("allocation"),
        *method_fields(),
    ],
    explain_design,
    examples={
        "shaft-unit": {FIELD: _NOMINALS, "closing": "0.5 0/-0.1", ADJUSTING: "A2", "allocation": "one-grade"},
        "probabilistic": {FIELD: _NOMINALS, "closing": "0.5 0/-0.1", ADJUSTING: "A2", "method": "probabilistic"},
        "bought-bearings": {FIELD: _BOUGHT_BEARINGS, "closing": "0.5 ±0.25", ADJUSTING: "A2", "allocation": "equal"},
    },
    variant=variants.chain_design,
)
