"""A solution as JSON."""

import json
from decimal import Decimal

from kvalitet.core.formula import Quantity
from kvalitet.core.solution import Solution, Value
from kvalitet.core.text import plain
from kvalitet.render.text import block_lines


def json_value(value: Value) -> object:
    """A result as JSON holds it. Its 12 significant digits pass through a float unchanged."""
    if isinstance(value, Decimal):
        return int(value) if value == int(value) else float(value)
    return value


def unconfirmed_results(solution: Solution) -> list[str]:
    """The names of the results that rest on an unconfirmed table cell."""
    return [result.name for result in solution.answers if isinstance(result.shown, Quantity) and result.shown.doubtful]


def render_json(solution: Solution, lang: str) -> str:
    steps = [
        {
            "title": plain(step.title, lang),
            **({"depth": step.depth} if step.depth else {}),
            "lines": [line for block in step.blocks for line in block_lines(block, lang)],
            "sources": [
                {
                    "reference": plain(source.reference, lang),
                    "trust": None if source.trust is None else source.trust.slug,
                }
                for source in step.sources
            ],
        }
        for step in solution.steps
    ]
    document = {
        "calculator": solution.calculator,
        "inputs": dict(solution.inputs),
        "read_as": {given.name: plain(given.shown, lang) for given in solution.given},
        "results": {name: json_value(value) for name, value in solution.results.items()},
        "unconfirmed": unconfirmed_results(solution),
        "conclusions": [plain(conclusion.text, lang) for conclusion in solution.conclusions],
        "faults": [plain(text, lang) for text in solution.faults],
        "warnings": [plain(text, lang) for text in solution.warnings],
        "notices": [plain(text, lang) for text in solution.notices],
        "steps": steps,
    }
    return json.dumps(document, ensure_ascii=False, indent=2) + "\n"
