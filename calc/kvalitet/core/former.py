"""A calculator that is declared by a list of fields, outside a folder of its own."""

from collections.abc import Callable, Sequence
from typing import Any

from kvalitet.core import calculator
from kvalitet.core.fields import Field
from kvalitet.core.form import Form
from kvalitet.core.text import Catalogue


class Calculator(calculator.Calculator):
    def __init__(
        self, name: str, catalogue: Catalogue, fields: Sequence[Field], explain: Callable[..., None], **rest: Any
    ) -> None:
        form = type("Inputs", (Form,), {"__module__": f"kvalitet.{catalogue.package}.{name}.calculator"})
        form.fields = {field.name: field for field in fields}  # type: ignore[attr-defined]
        super().__init__(form, **rest)
        self.catalogue.package = f"{catalogue.package}:{name}"
        self.title, self.summary = (
            Catalogue(self.catalogue.package)("title"),
            Catalogue(self.catalogue.package)("summary"),
        )
        self.catalogue._fixed.clear()
        self.explain = lambda w, given: explain(w, **vars(given))
