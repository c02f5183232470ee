"""What the page's worker calls. Requests and replies cross as JSON."""

import json
from collections.abc import Mapping
from importlib import import_module

import kvalitet
from kvalitet.core.errors import InputError
from kvalitet.core.text import Joined, plain
from kvalitet.render.html import HtmlRenderer


def call(request: str) -> str:
    """Run `{"function": "browser.solve", "arguments": {...}}`. The reply has `value`, or `error` for bad input."""
    asked = json.loads(request)
    module, _, name = asked["function"].rpartition(".")
    try:
        return json.dumps({"value": getattr(import_module(f"kvalitet.{module}"), name)(**asked["arguments"])})
    except InputError as error:
        return json.dumps({"error": refusal(error, asked["arguments"]["lang"])})


def refusal(error: InputError, lang: str) -> dict[str, object]:
    """`message` has the likely spellings in words; `cause` lacks them, for a page that offers them as links."""
    return {
        "field": error.field,
        "message": error.text(lang),
        "cause": plain(Joined((error.label, error.cause), ": "), lang),
        "suggestions": [{"text": text, "inputs": dict(inputs)} for text, inputs in error.suggestions],
    }


def solve(calculator: str, inputs: Mapping[str, str], lang: str, root: str, part: str = "") -> dict[str, str]:
    """The solution as HTML, and a summary for a screen reader to announce.

    While the reader types, the page asks for the `answer` as one `part`, and then for the `working`.
    """
    solution = kvalitet.solve(calculator, inputs, working=part != "answer")
    renderer = HtmlRenderer(lang, root)
    render = {"": renderer.solution, "answer": renderer.answer, "working": renderer.working}[part]
    summary = Joined((*(conclusion.text for conclusion in solution.conclusions), *solution.warnings), " ")
    return {"html": render(solution), "summary": plain(summary, lang)}
