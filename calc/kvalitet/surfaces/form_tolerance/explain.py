"""The working of `form-tolerance`."""

from functools import partial

from kvalitet.core.text import Catalogue
from kvalitet.core.working import Working
from kvalitet.surfaces.figures import form_sketch
from kvalitet.surfaces.form_tolerance.calculator import FormToleranceInputs
from kvalitet.surfaces.form_tolerance.model import form_tolerance

t = Catalogue("surfaces.form_tolerance")


def explain(w: Working, given: FormToleranceInputs) -> None:
    kind, radial = given.kind, given.expression == "radial"
    tolerance, row = form_tolerance(kind, given.size_mm, given.degree, radial=radial)
    w.step(t("step.form"))
    w.say(t("say.interval", size=given.size_mm, interval=row.interval_text()))
    w.show(tolerance, t("label.form"), "tolerance_um", headline=True)
    w.show(tolerance.scaled(-3, "mm"), t("label.form_mm"), "tolerance_mm", headline=True)
    summary = t("conclusion.form", kind=t(f"option.kind.{kind}"), degree=given.degree, tolerance=tolerance)
    draw = partial(form_sketch, kind=kind, tolerance=tolerance, radial=radial)
    w.figure("frame", t("figure.form"), summary, draw, leading=True)
    w.conclude(summary)
