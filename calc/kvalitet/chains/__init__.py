"""Linear dimension chains: the closing link, the links' tolerances, and a compensator that closes the chain."""

from kvalitet.chains.chain.model import Rejects, reject_share
from kvalitet.chains.chain_design.model.design import Design, design_chain
from kvalitet.chains.closing import Closing, Method, close_chain, probabilistic
from kvalitet.chains.links import Link, Required, Tolerance
from kvalitet.chains.reading.notation import parse_closing, parse_links
from kvalitet.chains.shims.model import Compensation, compensation

__all__ = [
    "Closing",
    "Compensation",
    "Design",
    "Link",
    "Method",
    "Rejects",
    "Required",
    "Tolerance",
    "close_chain",
    "compensation",
    "design_chain",
    "parse_closing",
    "parse_links",
    "probabilistic",
    "reject_share",
]
