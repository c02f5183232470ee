"""The working for assembling an interference fit: by a press, by heating the hub or by cooling the shaft."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from kvalitet.calculated.press.joint import Seated
from kvalitet.calculated.sources import PRESS_METHOD, typed_or_usual
from kvalitet.core.formula import Quantity
from kvalitet.core.method import DESIGN
from kvalitet.core.text import Catalogue, Joined, Text
from kvalitet.core.working import Working

t = Catalogue("calculated")

_HOTTEST_STEEL_C, _HOTTEST_OTHER_C = 240, 150
_COOLANTS_C = {"dry_ice": -78, "nitrogen": -196}


def explain_mounting(w: Working, seated: Seated, inputs: Mapping[str, Any]) -> None:
    gap_um, linear = inputs["assembly_gap_um"], inputs["method"] != DESIGN
    w.step(t("press.step.pressing"), PRESS_METHOD)
    friction = w.show(seated.press_friction(inputs["press_friction"]), t("press.label.press_friction"))
    force = w.show(seated.press_force(friction), t("press.label.press_force"), "press_force_kn")

    w.step(t("press.step.thermal"), PRESS_METHOD)
    if gap_um is None:
        w.say(t("press.say.gap"))
    gap = w.show(seated.assembly_gap(gap_um), t("press.label.gap"))
    by_heat = _heating(w, seated, gap, inputs["max_heating_c"])
    ways = [t("press.way.press", force=force), by_heat, _cooling(w, seated, gap, linear=linear)]
    w.conclude(t("press.conclusion.assembly", ways=Joined(filter(None, ways), t("press.way.or"))))

    w.step(t("press.step.distortion"), PRESS_METHOD, optional=True)
    w.show(seated.hub_growth, t("press.label.hub_growth"), "hub_growth_um")
    if seated.joint.shaft_bore_mm:
        w.show(seated.bore_shrink, t("press.label.bore_shrink"), "bore_shrink_um")
        w.say(t("press.say.bore"))
    else:
        w.result("bore_shrink_um", Quantity("Δd_1", 0, "um"), t("press.label.bore_shrink"))


def _heating(w: Working, seated: Seated, gap: Quantity, hottest_c: Decimal | None) -> Text:
    hub = seated.joint.hub
    if not hub.expansion.value:
        return ""
    heating = w.show(seated.heating(gap), t("press.label.heating"), "heating_c")
    usual = _HOTTEST_STEEL_C if hub.family == "steel" else _HOTTEST_OTHER_C
    hottest = typed_or_usual("[t]", hottest_c, usual, "c")
    if heating.value <= hottest.value:
        return t("press.way.heat", heating=heating)
    w.warn(t("press.warning.too_hot", heating=heating, hottest=hottest))
    return ""


def _cooling(w: Working, seated: Seated, gap: Quantity, *, linear: bool) -> Text:
    if not seated.joint.shaft.expansion.value:
        return ""
    if linear:
        cooling: Quantity | None = seated.cooling(gap)
    else:
        cooling = seated.joint.shaft.temperature_for(w.show(seated.shrinkage(gap), t("press.label.shrinkage")))
        w.say(t("press.say.contraction"))
    coolant = next((name for name, reach in _COOLANTS_C.items() if cooling and cooling.value >= reach), None)
    if cooling is None or coolant is None:
        w.say(t("press.say.too_cold", coldest=min(_COOLANTS_C.values())))
        return ""
    w.show(cooling, t("press.label.cooling"), "cooling_c")
    w.say(t(f"press.say.{coolant}", coldest=_COOLANTS_C[coolant]))
    return t("press.way.cool", cooling=cooling)
