"""The working of `ball-screw`. Each part is answered if its inputs are there."""

from decimal import Decimal
from functools import partial
from typing import Any

from kvalitet.ballscrews import figures, shaft
from kvalitet.ballscrews.duty import FIELD, DutyStep, parse_duty
from kvalitet.ballscrews.explain_life import explain_life
from kvalitet.ballscrews.explain_limits import MAKERS, explain_load, explain_speed
from kvalitet.ballscrews.given import Screw
from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Quantity, atan, derive, sqrt, tan, total
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working

t = Catalogue("ballscrews")

TRAVEL, VARIATION = Table("ballscrews/ball-screw-travel"), Table("ballscrews/ball-screw-variation")
_USUAL_EFFICIENCY = Decimal("0.9")


def _efficiency(w: Working, screw: Screw, angle: Quantity | None) -> tuple[Quantity, Quantity | None]:
    """Forwards, and backwards where the lead angle is known."""
    if screw.friction_angle_deg is None:
        forward = Quantity("η", screw.efficiency or _USUAL_EFFICIENCY)
        friction = angle and derive("φ", atan(tan(angle) / forward) - angle, "deg", digits=3)
    elif screw.efficiency is not None:
        raise InputError("friction_angle_deg", t("error.both_frictions"))
    elif angle is None:
        raise InputError("pitch_circle_mm", t("error.for_friction"))
    else:
        friction = Quantity("φ", screw.friction_angle_deg, "deg")
        forward = derive("η", tan(angle) / tan(angle + friction), digits=3)
    w.show(forward, t("label.efficiency"), "efficiency")
    if not angle or not friction:
        return forward, None
    if friction.formula:
        w.show(friction, t("field.friction_angle_deg"))
    if friction.value >= angle.value:
        w.warn(t("warning.locks"))
        return forward, None
    return forward, w.show(
        derive("η′", tan(angle - friction) / tan(angle), digits=3), t("label.back"), "back_efficiency"
    )


def _torque(w: Working, screw: Screw) -> None:
    force, lead, angle = screw.force, screw.lead, None
    if not (force.value or screw.pitch_circle_mm):
        return
    w.step(t("step.torque"), MAKERS)
    if screw.pitch_circle_mm:
        angle = derive("β", atan(lead / (PI * Quantity("D_pw", screw.pitch_circle_mm, "mm"))), "deg", digits=2)
        w.show(angle, t("label.lead_angle"), "lead_angle_deg")
    forward, back = _efficiency(w, screw, angle)
    parts = []
    if force.value:
        parts.append(
            w.show(derive("T_F", force * lead / (2000 * PI * forward), "nm"), t("label.load_torque"), "load_torque_nm")
        )
    if screw.preload_n and angle:
        formula = Decimal("0.05") * screw.preload * lead / (2000 * PI * sqrt(tan(angle)))
        parts.append(w.show(derive("T_pr", formula, "nm"), t("label.preload_torque"), "preload_torque_nm"))
    elif screw.preload_n:
        w.warn(t("warning.no_preload_torque"))
    if parts:
        formula = total(parts) if parts[1:] else parts[0]
        whole = w.show(derive("T", formula, "nm"), t("label.torque"), "drive_torque_nm", headline=True)
        w.conclude(t("conclusion.torque", torque=whole))
    if back and force.value:
        w.show(derive("T_h", force * lead * back / (2000 * PI), "nm"), t("label.holding"), "holding_torque_nm")


def _shaft_stiffness(screw: Screw, root: Quantity) -> Quantity | None:
    both = screw.mounting == "fixed-fixed"
    if both and not screw.span_mm and screw.nut_position_mm:
        raise InputError("span_mm", t("error.for_fixed"))
    position = screw.nut_position_mm or (screw.span_mm and screw.span_mm / (2 if both else 1))
    if not position:
        return None
    if screw.span_mm and (position > screw.span_mm or (both and position == screw.span_mm)):
        raise InputError("nut_position_mm", t("error.position", span=screw.span_mm))
    span = Quantity("l", screw.span_mm, "mm") if both and screw.span_mm else None
    return shaft.shaft_stiffness(root, Quantity("a", position, "mm"), span)


def _stiffness(w: Working, screw: Screw, root: Quantity | None) -> None:
    springs = {"shaft": _shaft_stiffness(screw, root) if root else None}
    if screw.nut_stiffness_n_um:
        if not screw.ca_n or not (screw.preload_n or screw.force.value):
            raise InputError("axial_load_n" if screw.ca_n else "ca_n", t("error.for_nut"))
        listed, rating = Quantity("K", screw.nut_stiffness_n_um, "n_um"), Quantity("C_a", screw.ca_n, "n")
        springs["nut_working"] = shaft.nut_stiffness(listed, rating, screw.preload, screw.force)
    if screw.support_stiffness_n_um:
        springs["supports"] = Quantity("j_b", screw.support_stiffness_n_um, "n_um")
    known = {name: each for name, each in springs.items() if each}
    if not known:
        return
    w.step(t("step.stiffness"), MAKERS)
    if "shaft" in known and not screw.nut_position_mm:
        w.say(t("say.worst_position"))
    for name, each in known.items():
        w.show(each, t(f"label.{name}_stiffness"), "" if name == "supports" else f"{name}_stiffness_n_um")
    whole = derive("j", 1 / total(1 / each for each in known.values()), "n_um", digits=1)
    w.show(whole, t("label.stiffness"), "stiffness_n_um", headline=True)
    w.conclude(t("conclusion.stiffness" if len(known) == 3 else "conclusion.part_stiffness", stiffness=whole))
    if screw.force.value:
        give = w.show(derive("δ", screw.force / whole, "um", digits=1), t("label.deflection"), "deflection_um")
        w.show(derive("Δ", 2 * give, "um", digits=1), t("label.lost_motion"), "lost_motion_um")
    w.link(t("link.preload"), "bearing-preload")


def _accuracy(w: Working, grade: str, travel_mm: Decimal | None) -> None:
    w.step(t("step.accuracy"))
    row = VARIATION.row("grade", grade=grade)
    local = w.show(row.quantity("v300p_um", "v_300p"), t("label.v300"), "v300p_um", headline=not travel_mm)
    if turn := row.optional("v2pi_um", "v_2πp"):
        w.show(turn, t("label.v2pi"), "v2pi_um")
    if travel_mm is None:
        w.conclude(t("conclusion.variation", grade=grade, variation=local))
        return
    band = None
    if TRAVEL.where(grade=grade):
        by_length = TRAVEL.row("travel_mm", grade=grade, size=travel_mm)
        mean, band = by_length.quantity("ep_um", "e_p"), by_length.quantity("vup_um", "v_up")
        w.show(band, t("label.vup"), "vup_um")
    else:
        w.say(t("say.transport"))
        mean = derive("e_p", local * Quantity("l_u", travel_mm, "mm") / 300, "um", digits=0)
    w.show(mean, t("label.ep"), "ep_um", headline=True)
    w.note(t("note.heat", growth=Num(travel_mm * 12 / 1000, "um", digits=1)))
    conclusion = t("conclusion.travel", grade=grade, travel=Num(travel_mm, "mm"), mean=mean)
    w.figure("travel", t("figure.travel"), conclusion, partial(figures.travel, length=travel_mm, mean=mean, band=band))
    w.conclude(conclusion)


def _steps(w: Working, duty: str | None, load_n: Decimal | None, speed_rpm: Decimal | None) -> list[DutyStep]:
    if not duty:
        return [] if load_n is None else [DutyStep(load_n, travel_mm=Decimal(1))]
    steps = parse_duty(duty, w.reading(FIELD))
    w.read_as(FIELD, t("read.steps", count=len(steps)))
    if load_n is not None:
        w.reading("axial_load_n").warn(t("read.duty_instead"))
    if speed_rpm is not None and steps[0].share is not None:
        w.reading("speed_rpm").warn(t("read.top_speed"))
    return steps


def explain_screw(w: Working, duty: str | None, axial_load_n: Decimal | None, **values: Any) -> None:
    screw = Screw(**values, steps=_steps(w, duty, axial_load_n, values["speed_rpm"]))
    root = Quantity("d_r", screw.root_diameter_mm, "mm") if screw.root_diameter_mm else None
    if root and screw.pitch_circle_mm and screw.pitch_circle_mm <= root.value:
        raise InputError("pitch_circle_mm", t("error.diameters", root=root))
    if screw.travel_mm and not screw.grade:
        w.reading("travel_mm").warn(t("read.no_grade"))
    w.step(t("step.scheme"))
    w.show(screw.lead, t("label.lead"))
    w.figure(
        "mounting",
        t("figure.mounting"),
        t(f"option.mounting.{screw.mounting}"),
        partial(figures.mounting, screw=screw),
        leading=True,
    )
    explain_life(w, screw)
    explain_load(w, screw, root)
    explain_speed(w, screw, root)
    if any(each.passes is not None for each in w.conditions):
        if not screw.force.value:
            w.unchecked(t("unchecked.load"))
        if not screw.top_speed:
            w.unchecked(t("unchecked.speed"))
        if not (screw.required_life_h and screw.ca_n):
            w.unchecked(t("unchecked.life"))
        w.judge(claim(t, "screw"))
    _torque(w, screw)
    _stiffness(w, screw, root)
    if screw.grade:
        _accuracy(w, screw.grade, screw.travel_mm)
    if not w.conclusions:
        w.step(t("step.per_turn"))
        turns = derive("z", 1000 / screw.lead, digits=1)
        w.show(turns, t("label.turns"), "turns_per_metre", headline=True)
        w.conclude(t("conclusion.more"))
