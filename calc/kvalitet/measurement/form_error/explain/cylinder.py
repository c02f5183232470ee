"""The working of a cylinder measured in three sections."""

from decimal import Decimal
from functools import partial

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.measurement.form_error import figures
from kvalitet.measurement.form_error.model.cylinder import cylinder_errors
from kvalitet.measurement.lists import Numbers

t = Catalogue("measurement.form_error")


def show_cylinder(w: Working, diameters: Numbers, size_mm: Decimal) -> tuple[Quantity, dict[str, Quantity]]:
    """Returns the cylindricity, and by its result's name each other error that the same tolerance holds."""
    found = cylinder_errors(diameters.values)
    if found.is_astray(size_mm):
        w.reading("diameters_mm").warn(t("read.astray"))
    header = [t("column.section"), *(t("column.way", n=way.name) for way in found.ways)]
    rows: list[list[Text]] = [[n, *(Num(each, pad=3) for each in pair)] for n, pair in enumerate(found.sections, 1)]
    w.table(t("given.diameters"), header, rows, given=True)
    w.step(t("step.errors"))
    w.say(t("say.halves"))
    w.show(found.ovality, t("label.ovality"), "ovality_um")
    for way in found.ways:
        w.show(way.error, t("label.way", n=way.name, shape=t(f"shape.{way.shape}")))
    for name in ("taper", "barrel", "saddle"):
        w.result(f"{name}_um", found.of_shape(name), t(f"label.{name}"))
    shape = t(f"shape.{found.profile.shape}")
    w.result("profile_um", found.profile.error, t("label.profile"))
    w.result("shape", found.profile.shape, t("label.shape"), shown=shape)
    w.show(found.cylindricity, t("name.cylindricity"), "cylindricity_um")
    w.say(t("say.whole", **found.on_diameter()))
    w.note(t("note.two_points"))
    w.unchecked(t("unchecked.two_points"))
    draw = partial(figures.sections, ways=[way.diameters for way in found.ways])
    w.figure("sections", t("figure.cylinder"), shape, draw, leading=True)
    return found.cylindricity, {"roundness_passes": found.ovality, "profile_passes": found.profile.error}
