"""The working of `general-tolerance`."""

from functools import partial

from kvalitet.core.text import Catalogue, join
from kvalitet.core.working import Working
from kvalitet.surfaces.general_tolerance import figures
from kvalitet.surfaces.general_tolerance.calculator import GeneralToleranceInputs
from kvalitet.surfaces.general_tolerance.model import general_tolerance

t = Catalogue("surfaces.general_tolerance")


def explain(w: Working, given: GeneralToleranceInputs) -> None:
    kind, size_mm = given.kind, given.size_mm
    deviation, row, largest, smallest = general_tolerance(size_mm, given.tolerance_class, kind)
    w.step(t("step.general"))
    w.say(t("say.interval", size=size_mm, interval=row.interval_text()))
    w.show(deviation, t("label.deviation"))
    w.result(f"deviation_{deviation.unit}", deviation, t("label.deviation"), shown=join("±", deviation), headline=True)
    if largest and smallest:
        w.show(largest, t("label.largest"), "max_mm", headline=True)
        w.show(smallest, t("label.smallest"), "min_mm", headline=True)
        if smallest.value <= 0:
            w.fail(t("fault.swallowed"), t("warning.swallowed"))
    w.say(t("say.general_note", name=given.tolerance_class))
    callout = join("±", deviation) if kind == "angle" else join(size_mm, " ± ", deviation)
    caption = t("figure.general")
    w.figure(
        "size",
        caption,
        join(caption, ": ", callout),
        partial(figures.general_sketch, kind=kind, size_mm=size_mm, deviation=deviation),
        leading=True,
    )
    w.conclude(t("conclusion.general", name=given.tolerance_class, callout=callout))
