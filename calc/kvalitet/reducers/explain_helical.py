"""The working of a helical reducer of one to three stages."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial, reduce
from itertools import pairwise
from operator import mul
from typing import Any, NamedTuple

from kvalitet.core.formula import Quantity, derive
from kvalitet.core.measuring import Comparison, optional_measurement
from kvalitet.core.text import Catalogue, Joined, Text
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.reducers import explain, schemes, sketches
from kvalitet.reducers.helical import CylindricalGear, HelicalStage, helical_stage, require_tooth_spans_face
from kvalitet.reducers.measurements import SLACK, require_root_below_tip

t = Catalogue("reducers")

_OTHER_HAND = {"right": "left", "left": "right"}
_STAGE_NAMES = {1: ["only"], 2: ["fast", "slow"], 3: ["fast", "middle", "slow"]}


class _Gear(NamedTuple):
    """A gear as computed, and whatever was measured on it. `of` names it in a label."""

    number: int
    of: Text
    computed: CylindricalGear
    hand: str | None
    width: Quantity | None
    length: Quantity | None
    tip: Quantity | None
    root: Quantity | None


class _Stage(NamedTuple):
    found: HelicalStage
    pinion: _Gear
    wheel: _Gear

    def label(self, key: str) -> Text:
        return t("of.stage", what=t(f"label.{key}"), number=self.found.number)

    def result(self, name: str) -> str:
        return f"stage{self.found.number}_{name}"


def _read_gear(inputs: Mapping[str, Any], number: int, computed: CylindricalGear, hand: str | None) -> _Gear:
    width, length, tip, root = (
        optional_measurement(f"{name}{number}_mm", f"{symbol}{number}", inputs[f"{name}{number}_mm"])
        for name, symbol in (("width", "b_"), ("length", "l_"), ("tip", "d_a"), ("root", "d_f"))
    )
    require_root_below_tip(f"root{number}_mm", root, tip)
    if width and length:
        require_tooth_spans_face(f"length{number}_mm", width, length)
    of = t("of.stage", what=t("of.pinion" if number % 2 else "of.wheel"), number=(number + 1) // 2)
    return _Gear(number, of, computed, hand, width, length, tip, root)


def _read_stage(inputs: Mapping[str, Any], number: int) -> _Stage:
    first, second = 2 * number - 1, 2 * number
    names = (f"z{first}", f"z{second}", f"stage{number}_centre_distance_mm", f"width{second}_mm", f"length{second}_mm")
    z1, z2, distance, width, length = (inputs[name] for name in names)
    found = helical_stage(z1, z2, distance, width, length, number)
    hand = None if found.spur else inputs[f"stage{number}_hand"]
    pinion = _read_gear(inputs, first, found.pinion, hand)
    return _Stage(found, pinion, _read_gear(inputs, second, found.wheel, hand and _OTHER_HAND[hand]))


def _table(w: Working, caption: Text, stages: Sequence[_Stage], rows: Sequence[explain.ReportRow]) -> None:
    explain.report_table(w, caption, [t(f"column.{name}") for name in _STAGE_NAMES[len(stages)]], rows)


def _gear_rows(stages: Sequence[_Stage], key: str, pick: Callable[[_Gear], Text | None]) -> Iterator[explain.ReportRow]:
    yield t(f"label.{key}", of=t("of.pinion")), [pick(stage.pinion) for stage in stages]
    yield t(f"label.{key}", of=t("of.wheel")), [pick(stage.wheel) for stage in stages]


def _show_measurements(w: Working, stages: Sequence[_Stage], layout: str) -> None:
    w.step(t("step.measurements"))
    meshes = [_mesh(stage) for stage in stages]
    w.figure(
        "scheme", t("figure.scheme"), t("figure.helical_scheme"), partial(schemes.helical, meshes, layout), leading=True
    )
    if any(not stage.found.spur and not stage.pinion.hand for stage in stages):
        w.note(t("note.hand"))
    w.figure("gear", t("figure.gear"), t("figure.gear_described"), sketches.helical_gear)
    w.figure("bores", t("figure.bores"), t("figure.bores_described"), sketches.bores, optional=True)
    rows = [
        *_gear_rows(stages, "teeth", lambda gear: gear.computed.z),
        *_gear_rows(stages, "hand", lambda gear: t(f"hand.{gear.hand}") if gear.hand else None),
        (t("label.centre_distance"), [stage.found.distance for stage in stages]),
        *_gear_rows(stages, "width", lambda gear: gear.width),
        *_gear_rows(stages, "length", lambda gear: gear.length),
        *_gear_rows(stages, "tip", lambda gear: gear.tip),
        *_gear_rows(stages, "root", lambda gear: gear.root),
    ]
    _table(w, t("table.measured"), stages, rows)


def _mesh(stage: _Stage) -> schemes.Mesh:
    found = stage.found
    hand = "" if found.spur else stage.pinion.hand or ("left", "right")[found.number % 2 == 0]
    labels = (found.pinion.z.dimension, found.wheel.z.dimension, found.distance.dimension)
    return schemes.Mesh(float(found.distance), float(found.ratio), hand, *labels)


def _show_ratios(w: Working, stages: Sequence[_Stage]) -> Quantity:
    w.step(t("step.ratios"))
    ratios = [w.show(stage.found.ratio, stage.label("ratio"), stage.result("ratio")) for stage in stages]
    return w.show(derive("u", reduce(mul, ratios), digits=3), t("label.total_ratio"), "ratio", headline=True)


def _show_module(w: Working, stage: _Stage) -> None:
    found = stage.found
    w.step(t("of.stage", what=t("step.module_and_helix"), number=found.number))
    w.show(found.rough_helix, t("label.rough_helix"))
    w.show(found.teeth_sum, t("label.teeth_sum"))
    w.show(found.module.estimate, t("label.module_estimate"))
    explain.show_standard(w, found.module, stage.label("normal_module"), stage.result("module_mm"))
    explain.require_match(w, found.module, stage.label("normal_module"), t("advice.helical"))
    w.say(t("text.spur" if found.spur else "text.refined_helix"))
    w.show(found.helix, stage.label("helix"), stage.result("helix_deg"), headline=True)
    if found.spur != found.looks_straight:
        spur_distance = found.teeth_sum.value * found.module.standard.value / 2
        gap = Num(found.distance.value - spur_distance, "mm", signed=True, digits=2)
        angles = {"rough": found.rough_helix, "helix": found.helix}
        key = "warning.not_helical" if found.spur else "warning.not_spur"
        warning = t(key, number=found.number, gap=gap, distance=Num(spur_distance, "mm"), **angles)
        w.fail(t("fault.helix", number=found.number), warning)


def _show_diameters(w: Working, stage: _Stage) -> None:
    w.step(t("of.stage", what=t("step.diameters"), number=stage.found.number))
    for gear in (stage.pinion, stage.wheel):
        w.show(gear.computed.d, t("label.reference", of=gear.of), f"d{gear.number}_mm")
        w.show(gear.computed.da, t("label.tip", of=gear.of), f"da{gear.number}_mm")
        w.show(gear.computed.df, t("label.root", of=gear.of), f"df{gear.number}_mm")
    w.show(stage.found.centre_distance, stage.label("centre_distance"), stage.result("aw_mm"))
    w.show(stage.found.width_factor, stage.label("width_factor"), stage.result("width_factor"))


def _comparisons(stage: _Stage) -> list[explain.Compared]:
    found = stage.found
    # A helical pair's angle is fitted to its centre distance, which then agrees of necessity.
    candidates = [(stage.label("centre_distance"), found.distance if found.spur else None, found.centre_distance)]
    for gear in (stage.pinion, stage.wheel):
        if gear.width:
            candidates.append((t("label.length", of=gear.of), gear.length, found.tooth_length(gear.width)))
        candidates.append((t("label.tip", of=gear.of), gear.tip, gear.computed.da))
        candidates.append((t("label.root", of=gear.of), gear.root, gear.computed.df))
    return explain.compared(candidates)


def _layout_warnings(stages: Sequence[_Stage], layout: str) -> Iterator[Text]:
    for before, after in pairwise(stage.found for stage in stages):
        if layout == "coaxial":
            distances = Comparison(after.distance, before.distance, SLACK)
            if not distances.agrees:
                yield t("warning.not_coaxial", gap=Num(abs(distances.difference_mm), "mm", digits=2))
        elif (reach := before.wheel.da.value / 2 - after.distance.value) >= 0:
            yield t("warning.wheel_hits_shaft", number=before.number, reach=Num(reach, "mm", digits=1))


def _show_report(w: Working, stages: Sequence[_Stage], layout: str) -> None:
    """The tables of results, and the measurements beside them."""
    w.step(t("step.report"))
    found = [stage.found for stage in stages]
    rows = [
        (t("label.centre_distance"), [each.centre_distance for each in found]),
        (t("label.ratio"), [each.ratio for each in found]),
        (t("label.helix"), [each.helix for each in found]),
        (t("label.normal_module"), [each.module.standard for each in found]),
        *_gear_rows(stages, "reference", lambda gear: gear.computed.d),
        *_gear_rows(stages, "tip", lambda gear: gear.computed.da),
        *_gear_rows(stages, "root", lambda gear: gear.computed.df),
        (t("label.width_factor"), [each.width_factor for each in found]),
    ]
    _table(w, t("table.computed"), stages, rows)
    comparisons = [each for stage in stages for each in _comparisons(stage)]
    explain.show_comparisons(w, comparisons)
    for clash in _layout_warnings(stages, layout):
        w.fail(t("fault.layout"), clash)


def explain_helical(w: Working, stages: str, layout: str | None, **inputs: Any) -> None:
    read = [_read_stage(inputs, number) for number in range(1, int(stages) + 1)]
    layout = layout or "expanded"
    _show_measurements(w, read, layout)
    ratio = _show_ratios(w, read)
    for stage in read:
        _show_module(w, stage)
        _show_diameters(w, stage)
    summaries = (
        t("conclusion.stage", number=each.number, module=each.module.standard, helix=each.helix)
        for each in (stage.found for stage in read)
    )
    w.conclude(t("conclusion.helical", ratio=ratio, stages=Joined(summaries, "; ")))
    _show_report(w, read, layout)
    explain.conclude_agreement(w)
    motor = explain.Motor(*(inputs[name] for name in explain.Motor._fields))
    explain.explain_shafts(w, motor, [stage.found.ratio for stage in read], "helical")
