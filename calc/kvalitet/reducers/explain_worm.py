"""The working of a worm reducer."""

from decimal import Decimal
from functools import partial
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.measuring import Comparison, optional_measurement
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.working import Working
from kvalitet.reducers import explain, schemes, worm_sketches
from kvalitet.reducers.measurements import SLACK
from kvalitet.reducers.series import practice
from kvalitet.reducers.worm import WormPair, peripheral_speed, profile_shift, worm_pair

t = Catalogue("reducers")

_EFFICIENCY_ROWS = {1: "worm-1", 2: "worm-2", 3: "worm-2", 4: "worm-4"}
_GREATEST_SHIFT = 1


class _Measured(NamedTuple):
    """The measurements that the identification does not need."""

    worm_length: Quantity | None
    wheel_width: Quantity | None
    wheel_tip: Quantity | None
    distance: Quantity | None


def _of(key: str, member: str) -> Text:
    return t(f"label.{key}", of=t(f"of.{member}"))


def _require_possible(pair: WormPair, measured: _Measured) -> None:
    if measured.worm_length and measured.worm_length.value < pair.pitch.value:
        raise InputError("worm_length_mm", t("error.short_worm", length=measured.worm_length, pitch=pair.pitch))
    if measured.distance and measured.distance.value <= pair.measured_tip.value / 2:
        raise InputError("measured_distance_mm", t("error.axis_in_worm", distance=pair.centre_distance))


def _show_measurements(w: Working, pair: WormPair, measured: _Measured, position: str) -> None:
    w.step(t("step.measurements"))
    labels = (pair.worm.z.dimension, pair.wheel.z.dimension, pair.centre_distance.dimension)
    w.figure(
        "scheme", t("figure.scheme"), t("figure.worm_scheme"), partial(schemes.worm, position, *labels), leading=True
    )
    w.figure("worm", t("figure.worm"), t("figure.worm_described"), worm_sketches.worm)
    w.figure("wheel", t("figure.worm_wheel"), t("figure.worm_wheel_described"), worm_sketches.wheel)
    rows: list[explain.ReportRow] = [
        (t("label.starts"), [pair.worm.z]),
        (_of("teeth", "wheel"), [pair.wheel.z]),
        (t("label.pitch"), [pair.measured_pitch]),
        (_of("tip", "worm"), [pair.measured_tip]),
        (t("label.worm_length"), [measured.worm_length]),
        (_of("width", "wheel"), [measured.wheel_width]),
        (_of("tip", "wheel"), [measured.wheel_tip]),
        (t("label.centre_distance"), [measured.distance]),
    ]
    explain.report_table(w, t("table.measured"), [t("column.value")], rows)


def _show_parameters(w: Working, pair: WormPair) -> None:
    w.step(t("step.ratio_and_module"))
    w.show(pair.ratio, t("label.total_ratio"), "ratio", headline=True)
    w.show(pair.module.estimate, t("label.module_estimate"))
    explain.show_standard(w, pair.module, t("label.module"), "module_mm")
    explain.require_match(w, pair.module, t("label.module"), t("advice.pitch"))
    w.step(t("step.diameter_factor"))
    w.show(pair.diameter_factor.estimate, t("label.factor_estimate"))
    explain.show_standard(w, pair.diameter_factor, t("label.diameter_factor"), "q")
    explain.require_match(w, pair.diameter_factor, t("label.diameter_factor"), t("advice.worm_tip"))


def _show_sizes(w: Working, pair: WormPair) -> list[explain.ReportRow]:
    """Returns the same sizes as rows of the report."""
    w.step(t("step.sizes"))
    sizes: list[tuple[Quantity, Text, str]] = [
        (pair.centre_distance, t("label.centre_distance"), "centre_distance_mm"),
        (pair.lead_angle, t("label.lead_angle"), "lead_angle_deg"),
    ]
    for number, (name, member) in enumerate((("worm", pair.worm), ("wheel", pair.wheel)), 1):
        sizes += [
            (member.d, _of("reference", name), f"d{number}_mm"),
            (member.da, _of("tip", name), f"da{number}_mm"),
            (member.df, _of("root", name), f"df{number}_mm"),
        ]
    sizes.append((pair.wheel_max, t("label.wheel_max"), "wheel_max_mm"))
    for size, label, result in sizes:
        w.show(size, label, result, headline=size in (pair.centre_distance, pair.lead_angle))
    return [(label, [size]) for size, label, _ in sizes]


def _show_report(w: Working, pair: WormPair, measured: _Measured, sizes: list[explain.ReportRow]) -> None:
    w.step(t("step.report"))
    m, q = pair.module, pair.diameter_factor
    rows = [
        (t("label.ratio"), [pair.ratio]),
        (t("label.module"), [m.standard]),
        (t("label.diameter_factor"), [q.standard]),
    ]
    explain.report_table(w, t("table.computed"), [t("column.value")], [*rows, *sizes])
    comparisons = explain.compared(
        [
            (t("label.pitch"), pair.measured_pitch, pair.pitch),
            (_of("tip", "worm"), pair.measured_tip, pair.worm.da),
            (_of("tip", "wheel"), measured.wheel_tip, pair.wheel.da),
            (t("label.centre_distance"), measured.distance, pair.centre_distance),
        ]
    )
    explain.show_comparisons(w, comparisons)
    if measured.distance and not Comparison(measured.distance, pair.centre_distance, SLACK).agrees:
        shift = profile_shift(pair, measured.distance.renamed("a_w"))
        if abs(shift.value) <= _GREATEST_SHIFT:
            w.say(t("text.shift"))
            w.show(shift, t("label.shift"), "shift")
    w.conclude(t("conclusion.worm", ratio=pair.ratio, module=m.standard, q=q.standard, distance=pair.centre_distance))
    explain.conclude_agreement(w)


def _show_design(w: Working, pair: WormPair, position: str, speed: Quantity | None) -> None:
    limit = practice("opposed-bearings", "a", "mm")
    least, most = practice("end-play", "Δ", bound="least"), practice("end-play", "Δ", "mm")
    w.step(t("step.supports"))
    w.cite(limit.source)
    mounting = "opposed" if pair.centre_distance.value <= limit.value else "floating"
    w.say(t(f"text.{mounting}", limit=limit))
    w.result("worm_bearings", mounting, t("label.worm_bearings"), shown=t(f"mounting.{mounting}"))
    w.say(t("text.end_play", least=least, most=most))
    if speed:
        rim = w.show(peripheral_speed(pair.worm.d, speed), t("label.worm_speed"), "worm_speed_m_s")
        fastest = practice("worm-below", "v", "m_s")
        fast = rim.value > fastest.value
        (w.warn if fast and position == "below" else w.say)(
            t("text.fast_worm" if fast else "text.slow_worm", limit=fastest)
        )


def explain_worm(
    w: Working,
    z1: int,
    z2: int,
    pitch_mm: Decimal,
    worm_tip_mm: Decimal,
    worm_position: str,
    worm_length_mm: Decimal | None,
    wheel_width_mm: Decimal | None,
    wheel_tip_mm: Decimal | None,
    measured_distance_mm: Decimal | None,
    **motor: Decimal | None,
) -> None:
    pair = worm_pair(z1, z2, pitch_mm, worm_tip_mm)
    measured = _Measured(
        optional_measurement("worm_length_mm", "b_1", worm_length_mm),
        optional_measurement("wheel_width_mm", "b_2", wheel_width_mm),
        optional_measurement("wheel_tip_mm", "d_a2", wheel_tip_mm),
        optional_measurement("measured_distance_mm", "a", measured_distance_mm),
    )
    _require_possible(pair, measured)
    _show_measurements(w, pair, measured, worm_position)
    _show_parameters(w, pair)
    _show_report(w, pair, measured, _show_sizes(w, pair))
    shafts = explain.explain_shafts(w, explain.Motor(**motor), [pair.ratio], _EFFICIENCY_ROWS[z1])
    _show_design(w, pair, worm_position, shafts[0].speed if shafts else None)
