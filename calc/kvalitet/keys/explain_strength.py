"""The steps of a key's strength check."""

from decimal import Decimal
from functools import partial

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive, greatest, least
from kvalitet.core.method import DESIGN
from kvalitet.core.sources import laboratory
from kvalitet.core.strength import Strength, conclude_strength, leave_unjudged, show_strength
from kvalitet.core.text import Catalogue, Joined, Text, Uncapitalised, join
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.keys import figures_strength
from kvalitet.keys.designation import parse_section
from kvalitet.keys.explain import say_section, warn_of_shaft
from kvalitet.keys.joint import key_designation
from kvalitet.keys.sections import Section, key_section, nearest_section
from kvalitet.keys.strength import UNEVEN, USUAL_FRICTION, Rating, allowable_stresses, key_rating, shaft_torque

t = Catalogue("keys")

COURSE = laboratory(2)
_CALIPER_MM = Decimal("0.2")  # a measured size this close to a standard one is that size
_CHORD_MM = Decimal("0.5")  # the corners of a Woodruff key are blunted
_STRANGER = Decimal("0.25")  # a size this far out, as a share, is some other key's
_TWIST_MPA = (Decimal("0.2"), Decimal(300))  # a shaft's torsional stress outside these suggests a wrong unit


def explain_strength(
    w: Working,
    kind: str,
    shaft_mm: Decimal,
    torque_nm: Decimal | None,
    shaft_allowable_mpa: Decimal | None,
    load: str,
    length_mm: Decimal | None,
    chord_mm: Decimal | None,
    form: str | None,
    count: int | None,
    friction: Decimal | None,
    section: str | None,
    hub_material: str,
    moving: bool | None,
    allowable_mpa: Decimal | None,
    method: str,
    torsion_allowable_mpa: Decimal | None,
) -> None:
    key = _section(w, kind, shaft_mm, section, method)
    allowable = allowable_stresses(hub_material, load, moving=bool(moving), crushing_mpa=allowable_mpa)
    rating = key_rating(
        key,
        shaft_mm,
        allowable,
        form=int(form or 1),
        count=count or 1,
        friction=friction or USUAL_FRICTION,
        method=method,
        torsion_mpa=torsion_allowable_mpa,
    )
    w.step(t("step.allowable"))
    w.show(allowable.crushing, t("label.allowable_crushing"), "allowable_crushing_mpa")
    if kind != "taper":
        w.show(allowable.shear, t("label.allowable_shear"), "allowable_shear_mpa")
    if rating.torsion:
        w.show(rating.torsion.allowable, t("label.allowable_torsion"))
    if rating.keys.formula:
        w.show(rating.keys, t("label.keys"))
    torque, plain_shaft = _torque(w, shaft_mm, torque_nm, shaft_allowable_mpa)
    if torque_nm is not None:
        _doubt_torque(w, shaft_mm, torque_nm)
    length = _length(w, rating, length_mm or chord_mm, torque)
    working = rating.working_length(length)
    if kind == "parallel" or working is not length:
        w.show(working, t("label.working"), "working_length_mm")
    _figures(w, rating, shaft_mm, length, torque)
    if torque:
        _check(w, rating, torque, working)
    else:
        for name in ("crushing", "shear"):
            w.result(f"{name}_mpa", None, t(f"label.{name}"))
        leave_unjudged(w)
        if rating.torsion:
            w.note(t("say.torsion"))
    most = _capacity(w, rating, length, working, plain_shaft)
    if count and count > 1 and method != DESIGN:
        _uneven_share(w, most, torque)
    if kind == "taper":
        given = {
            "shaft_mm": shaft_mm,
            "length_mm": length.value,
            "torque_nm": torque_nm,
            "allowable_mpa": allowable_mpa,
            "torsion_allowable_mpa": torsion_allowable_mpa,
        }
        inputs = {name: f"{value:f}" for name, value in given.items() if value is not None}
        inputs |= {"hub_material": hub_material, "load": load, "method": method}
        w.link(t("link.parallel"), "key-strength", kind="parallel", **inputs)


def _section(w: Working, kind: str, shaft_mm: Decimal, typed: str | None, method: str) -> Section:
    w.step(t("step.section"))
    if typed:
        section = _measured_section(w, kind, typed, method)
        warn_of_shaft(w, section, shaft_mm)
    else:
        section = key_section(shaft_mm, kind)
        say_section(w, section, shaft_mm)
    w.show(section.b, t("size.b"), "b_mm")
    w.show(section.h, t("size.h"), "h_mm")
    if kind == "woodruff":
        w.show(section.disc, t("size.D"), "disc_mm")
    w.show(section.t1, t("size.t_1"), "t1_mm")
    if kind == "taper":
        w.note(t("note.taper_table"))
    return section


def _measured_section(w: Working, kind: str, typed: str, method: str) -> Section:
    b, h = parse_section(typed, kind, w.reading("section"))
    section = nearest_section(b, h, kind)
    w.read_as("section", t("read.section", b=b, h=h))
    db, dh = b - section.b.value, h - section.h.value
    if abs(db) > _STRANGER * section.b.value or abs(dh) > _STRANGER * section.h.value:
        raise InputError("section", t("error.no_section", b=b, h=h, section=section.name))
    w.say(t("say.measured", section=section.name))
    if max(abs(db), abs(dh)) > _CALIPER_MM:
        w.warn(t("warning.section", section=section.name, db=db, dh=dh))
        w.unchecked(t("unchecked.section"), decisive=method == DESIGN)
    return section


def _torque(
    w: Working, shaft_mm: Decimal, given_nm: Decimal | None, stress_mpa: Decimal | None
) -> tuple[Quantity | None, Quantity | None]:
    """The torque to check for, and the plain shaft's own limit where it bounds a given one."""
    given = None if given_nm is None else Quantity("T", given_nm, "nm")
    if stress_mpa is None:
        return given, None
    w.step(t("step.torque"), COURSE)
    from_shaft = shaft_torque(shaft_mm, stress_mpa)
    if given is None:
        return w.show(from_shaft, t("label.shaft_torque"), "torque_nm", headline=True), None
    w.show(from_shaft, t("label.shaft_torque"))
    w.say(t("say.given_torque", torque=given))
    warning = t("warning.shaft_torque", by=Num(given.value - from_shaft.value, "nm", digits=2))
    w.require(given.value <= from_shaft.value, t("fault.shaft_torque", most=from_shaft), warning)
    return given, from_shaft.renamed("[T]")


def _doubt_torque(w: Working, shaft_mm: Decimal, torque_nm: Decimal) -> None:
    stress = torque_nm / shaft_torque(shaft_mm, 1).value
    if not _TWIST_MPA[0] <= stress <= _TWIST_MPA[1]:
        key = "read.small_torque" if stress < _TWIST_MPA[0] else "read.large_torque"
        w.reading("torque_nm").warn(t(key, torque=Num(torque_nm, "nm"), shaft=shaft_mm))


def _length(w: Working, rating: Rating, given_mm: Decimal | None, torque: Quantity | None) -> Quantity:
    w.step(t("step.length"), COURSE)
    section = rating.section
    if rating.longest:
        w.show(rating.longest, t("label.longest"))
    if section.kind == "woodruff":
        length = _chord(w, section, given_mm)
    elif given_mm is not None:
        length = w.show(Quantity("l", given_mm, "mm"), t("size.l"))
        _remark_on_length(w, section, given_mm)
    elif torque is None:
        raise InputError("torque_nm", t("error.torque_or_length"))
    else:
        return _chosen_length(w, rating, torque)
    w.result("length_mm", length, t("size.l"))
    return length


def _chord(w: Working, section: Section, given_mm: Decimal | None) -> Quantity:
    chord = w.show(section.chord, t("label.chord"))
    if given_mm is None:
        return chord
    if given_mm > section.disc.value:
        raise InputError("chord_mm", t("error.chord", section=section.name, disc=section.disc, chord=chord))
    if abs(given_mm - chord.value) > _CHORD_MM:
        w.warn(t("warning.chord", chord=chord, by=Num(given_mm - chord.value, "mm", signed=True, digits=2)))
    return w.show(Quantity("l", given_mm, "mm"), t("label.measured_length"))


def _remark_on_length(w: Working, section: Section, length_mm: Decimal) -> None:
    shortest, longest = section.length_range
    if by := max(shortest - length_mm, length_mm - longest, Decimal(0)):
        w.warn(t("warning.length_range", section=section.name, least=shortest, most=longest, by=by))
        return
    nearest = min(section.lengths, key=lambda each: abs(each.value - length_mm))
    if nearest.value != length_mm:
        w.note(t("note.length_series", nearest=nearest, by=Num(length_mm - nearest.value, "mm", signed=True)))


def _chosen_length(w: Working, rating: Rating, torque: Quantity) -> Quantity:
    """The shortest standard length that holds; where none does, the strongest, to show by how much it fails."""
    w.say(t("say.least_length"))
    w.cite(*map(rating.section.row.source, ("length_min_mm", "length_max_mm")))
    needs = [w.show(each.least_length(torque), t(f"by.{each.name}")) for each in rating.criteria]
    need = greatest(*needs) if len(needs) > 1 else needs[0]
    required = derive("l_min", need + rating.ends if rating.ends else need, "mm", digits=2)
    if rating.longest and need.value > rating.longest.value:
        w.result("required_length_mm", None, t("label.required_length"))
        w.result("length_mm", None, t("label.shortest"))
        w.warn(t("warning.too_long", need=max(needs, key=float), most=rating.longest, length=rating.strongest_length))
        return rating.strongest_length
    w.show(required, t("label.required_length"), "required_length_mm")
    if length := rating.shortest_length(torque):
        return w.show(length, t("label.shortest"), "length_mm", headline=True)
    longest = rating.section.lengths[-1]
    w.warn(t("warning.no_length", required=required, section=rating.section.name, longest=longest))
    w.result("length_mm", None, t("label.shortest"))
    return longest


def _check(w: Working, rating: Rating, torque: Quantity, working: Quantity) -> None:
    w.step(t("step.check"), COURSE)
    w.say(t(f"say.method.{rating.section.kind}"))
    stresses = {
        each.name: w.show(each.stress(torque, working), t(f"label.{each.name}"), f"{each.name}_mpa", headline=True)
        for each in rating.criteria
    }
    limits = {each.name: each.allowable for each in rating.criteria}
    if flank := stresses.pop("flank", None):
        greater = derive(t("symbol.greater"), greatest(stresses["crushing"], flank), "mpa", digits=1)
        stresses["crushing"] = w.show(greater, t("label.greater"), "governing_crushing_mpa")
    if "shear" not in stresses:
        w.result("shear_mpa", None, t("label.shear"))
    strengths = {name: Strength(each, limits[name], t(f"symbol.{name}.margin")) for name, each in stresses.items()}
    for name, strength in strengths.items():
        show_strength(w, strength, t(f"check.{name}"), t(f"label.margin.{name}"), f"{name}_margin")
    if rating.torsion:
        w.say(t("say.torsion"))
        stress = w.show(rating.torsion.stress(torque), t("label.torsion"), "shaft_torsion_mpa")
        strengths["torsion"] = Strength(stress, rating.torsion.allowable, t("symbol.torsion.margin"))
        show_strength(w, strengths["torsion"], t("check.torsion"), t("label.margin.torsion"))
        w.unchecked(t("unchecked.shaft"))
    conclude_strength(w, list(strengths.values()))


def _capacity(
    w: Working, rating: Rating, length: Quantity, working: Quantity, plain_shaft: Quantity | None
) -> Quantity:
    w.step(t("step.capacity"), COURSE)
    torques = {each.name: each.greatest_torque(working) for each in rating.criteria}
    if rating.torsion:
        torques |= {"torsion": rating.torsion.greatest_torque} | ({"shaft": plain_shaft} if plain_shaft else {})
    for name, torque in torques.items():
        w.show(torque, t(f"by.{name}"))
    weakest = min(torques, key=lambda name: torques[name].value)
    most = torques[weakest].renamed("T_max")
    if len(torques) > 1:
        most = w.show(derive("T_max", least(*torques.values()), "nm", digits=2), t("label.max_torque"))
    w.result("max_torque_nm", most, t("label.max_torque"), headline=True)
    key = "conclusion.limited" if rating.torsion else "conclusion.capacity"
    w.conclude(t(key, key=_name(rating, length), torque=most, by=Uncapitalised(t(f"by.{weakest}"))))
    return most


def _uneven_share(w: Working, even: Quantity, torque: Quantity | None) -> None:
    w.say(t("say.even_share"))
    uneven = w.show(derive("T′_max", UNEVEN * even, "nm", digits=2), t("label.uneven"), "uneven_max_torque_nm")
    w.conclude(t("conclusion.uneven", torque=uneven))
    if torque and uneven.value < torque.value <= even.value:
        w.warn(t("warning.uneven", torque=torque, most=uneven))


def _name(rating: Rating, length: Quantity) -> Text:
    """The key's designation; one of no standard length is named by its sizes alone."""
    section = rating.section
    if section.kind == "woodruff":
        return t("designation.woodruff", key=section.name)
    if all(each.value != length.value for each in section.lengths):
        return t("designation.other", key=join(section.name, "×", length.value))
    return t(f"designation.{section.kind}", key=key_designation(section, length.value, rating.form))


def _figures(w: Working, rating: Rating, shaft_mm: Decimal, length: Quantity, torque: Quantity | None) -> None:
    section, shaft = rating.section, Quantity("d", shaft_mm, "mm")
    sizes = Joined((each.equation for each in (shaft, length, section.b, section.h, section.t1)), ", ")
    caption = t("figure.measure_along")
    draw = partial(figures_strength.along, rating=rating, shaft=shaft, length=length)
    w.figure("along", caption, join(caption, ": ", sizes), draw, leading=True)
    caption = t("figure.measure_across")
    draw = partial(figures_strength.across, section=section, shaft=shaft, torque=torque)
    w.figure("section", caption, join(caption, ": ", sizes), draw)
