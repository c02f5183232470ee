"""Linear dimension chains: the closing link from the components, and their tolerances from the closing link."""

from kvalitet.chains.allocation import Allocation, equal_tolerances, one_grade
from kvalitet.chains.closing import Closing, Method, close_chain, closing_nominal, probabilistic, reject_share
from kvalitet.chains.design import Design, design_chain
from kvalitet.chains.explain import read_closing, read_links
from kvalitet.chains.fields import LinksField
from kvalitet.chains.figures import chain as draw_chain
from kvalitet.chains.links import Link, Required, Tolerance
from kvalitet.chains.notation import parse_closing, parse_links

__all__ = [
    "Allocation",
    "Closing",
    "Design",
    "Link",
    "LinksField",
    "Method",
    "Required",
    "Tolerance",
    "close_chain",
    "closing_nominal",
    "design_chain",
    "draw_chain",
    "equal_tolerances",
    "one_grade",
    "parse_closing",
    "parse_links",
    "probabilistic",
    "read_closing",
    "read_links",
    "reject_share",
]
