"""The working of `bearing`."""

from decimal import Decimal
from functools import partial

from kvalitet.bearings import supports, tables
from kvalitet.bearings.catalogue import account, figures, traits
from kvalitet.bearings.catalogue.account import code_row, group_name, meaning
from kvalitet.bearings.catalogue.doubts import SIZES
from kvalitet.bearings.catalogue.explain_search import explain_search
from kvalitet.bearings.catalogue.gost import BORE_STEP_MM, FIELD, SMALL_BORES, THRUST_TYPES
from kvalitet.bearings.catalogue.record import Bearing, read_bearing
from kvalitet.bearings.catalogue.rings import GROUPS, group_limits, has_clearance_table, ring_row
from kvalitet.bearings.catalogue.written import sizes_alone
from kvalitet.core.formula import Quantity
from kvalitet.core.sources import Marked
from kvalitet.core.text import Catalogue, Joined, Text, join
from kvalitet.core.values import Num
from kvalitet.core.working import Working

t = Catalogue("bearings")

_SAMPLE_FIT = {"radial_load_kn": "1"}


def explain_bearing(w: Working, designation: str | None, **typed: Decimal | None) -> None:
    if not designation or (sizes := sizes_alone(designation)):
        for name in typed:
            if typed[name] is not None and (designation or name not in SIZES):
                w.reading(name).warn(t("reading.not_searched"))
        explain_search(w, *(sizes if designation else (typed[name] for name in SIZES)))
        return
    found = read_bearing(designation, typed, w.reading(FIELD))
    read = found.designation
    w.step(t("step.designation"))
    account.introduce(w, found)
    account.link_other_reading(w, found, "bearing")
    if read.iso:
        _iso_signs(w, found)
    _signs(w, found)
    w.step(t("step.data"))
    account.show_dimensions(w, found)
    _record(w, found)
    description = Joined([each.equation for each in (found.bore, found.outer, found.width) if each], ", ")
    draw = partial(figures.section, found=found)
    w.figure("section", t("figure.section", name=found.name), description, draw, leading=True)
    _traits(w, found)
    _accuracy(w, found)
    _next(w, found, typed)
    _conclude(w, found)


def _conclude(w: Working, found: Bearing) -> None:
    read = found.designation
    listed_design = code_row("design", read.family) and not (read.iso and read.type == "6" and read.design != "05")
    design = join(" ", meaning("design", read.family)) if listed_design else ""
    words = {"name": found.name, "type": meaning("type", read.type), "accuracy": read.accuracy_class}
    if found.outer and (width := found.overall_width or found.width):
        sizes = Joined((each.bare for each in (found.bore, found.outer, width)), "×")
        size: Text = t("conclusion.sizes", sizes=sizes)
    else:
        size = t("conclusion.bore", bore=found.bore)
    w.conclude(t("conclusion.bearing", design=design, series=meaning("series", read.series), size=size, **words))
    if found.is_housed and found.listing:
        w.conclude(t("conclusion.housed", insert=found.listing.text("iso_designation")))
    twin = account.gost_twin(found) if read.iso else found.listing.text("iso_designation") if found.listing else ""
    if twin:
        w.conclude(t("conclusion.gost_twin" if read.iso else "conclusion.iso_twin", twin=twin))


def _bore_rule(found: Bearing) -> Text:
    read = found.designation
    bore = Num(read.bore_mm, "mm")
    if read.scheme != "code":
        return t(f"sign.bore_{read.scheme}", bore=bore)
    if read.bore_code in SMALL_BORES:
        return t("sign.bore_fixed", bore=bore)
    rule = t("sign.bore_times", code=int(read.bore_code), step=BORE_STEP_MM, bore=bore)
    return t("sign.bore_middle", rule=rule) if read.family == "38000" else rule


def _iso_signs(w: Working, found: Bearing) -> None:
    digits = found.designation.iso.lstrip("BCFJLNPTU")
    rows: list[tuple[Text, Text, Text]] = [(t("sign.number"), digits, found.identity.summary if found.identity else "")]
    for mark in found.marks:
        source = mark.row.source("meaning")
        row = (mark.row.label("place"), mark.written, Marked(mark.row.label("meaning"), source.doubtful))
        rows.insert(0 if mark.place == "prefix" else len(rows), row)
        w.cite(source)
    w.table(t("sign.iso_caption", name=found.name), [t("sign.what"), t("sign.sign"), t("sign.meaning")], rows)


def _signs(w: Working, found: Bearing) -> None:
    """The GOST designation sign by sign, from the right as the standard counts."""
    read, twin = found.designation, account.gost_twin(found)
    design = meaning("design", read.family) if read.design != "00" else t("sign.basic_design")
    signs: list[tuple[str, str, Text]] = [
        ("series", read.series, meaning("series", read.series)),
        ("type", read.type, meaning("type", read.type)),
        ("design", read.design, design),
        ("width_series", read.width_series, meaning("width", read.width_series)),
        ("accuracy_class", read.accuracy_class, meaning("class", read.accuracy_class)),
    ]
    rows: list[tuple[Text, Text, Text]] = [(t("sign.bore"), read.bore_code, _bore_rule(found))]
    for name, code, words in signs:
        rows.append((t(f"sign.{name}"), code, words))
        if twin or name != "design":
            w.result(name, code, t(f"sign.{name}"), shown=join(code, " — ", words))
        else:
            w.result(name, None, t(f"sign.{name}"))
    group = group_name(read.clearance_group)
    if read.type == "0" or not found.mark("clearance"):
        rows.append((t("sign.clearance_group"), "—" if read.clearance_group == "normal" else group, group))
        w.result("clearance_group", read.clearance_group, t("sign.clearance_group"), shown=group)
    else:
        w.result("clearance_group", found.mark("clearance"), t("sign.clearance_group"))
    rows += [(t(f"sign.{name}"), code, code) for name in ("friction", "category") if (code := getattr(read, name))]
    rows += [(t("sign.suffix"), suffix, meaning("suffix", suffix)) for suffix in read.suffixes]
    w.result("suffixes", read.suffixes, t("sign.suffixes"))
    w.result("iso_suffixes", tuple(m.written for m in found.marks if m.place != "prefix"), t("sign.iso_suffixes"))
    w.result("gost_designation", str(read) if twin else None, t("label.gost"), shown=twin)
    if not twin:
        return
    w.say(join(t("say.gost_twin", twin=twin), " ", t("say.signs")) if read.iso else t("say.signs"))
    caption = t("figure.digits", name=str(read))
    w.figure("digits", caption, caption, partial(figures.digits, read=read))
    w.table(t("sign.caption", name=str(read)), [t("sign.what"), t("sign.sign"), t("sign.meaning")], rows)
    used = [("type", read.type), ("series", read.series), ("width", read.width_series), ("design", read.family)]
    used += [("class", read.accuracy_class), *(("suffix", suffix) for suffix in read.suffixes)]
    w.cite(*(row.source("meaning") for place, code in used if (row := code_row(place, code))))


def _record(w: Working, found: Bearing) -> None:
    listing = found.listing
    for name, quantity, label in (
        ("bore_mm", found.bore, "bore"),
        ("outer_mm", found.outer, "outer"),
        (
            "width_mm",
            found.overall_width or found.width,
            "height" if found.designation.type in THRUST_TYPES else "width",
        ),
        ("c_n", found.c, "c"),
        ("c0_n", found.c0, "c0"),
    ):
        w.result(name, quantity, t(f"label.{label}"), headline=quantity is not None)
        if quantity and name.endswith("_n"):
            w.show(quantity, t(f"label.{label}"))
    account.note_ratings(w, found)
    maker, worded = account.ratings_of(found)
    w.result("ratings_of", maker, t("label.ratings_of"), shown=worded, asked=False)
    if found.angle:
        w.result("contact_angle_deg", found.angle, t("label.angle"))
    for lubricant in ("grease", "oil"):
        if listing and listing.has(f"{lubricant}_rpm"):
            w.show(listing.quantity(f"{lubricant}_rpm", "n_max"), t(f"label.{lubricant}_speed"))
    if listing and listing.has("oil_rpm") and (found.closures or found.gost_rated or not found.rated):
        w.note(t("note.open_speeds", number=listing.text("iso_designation"), maker=account.maker(listing)))
    w.result("catalogued", found.row is not None, t("label.catalogued"), asked=False)
    if listing:
        number = listing.text("iso_designation")
        w.result("iso_designation", number if found.angle else number.rstrip("ABC"), t("label.iso"))
    if found.c is None and (twins := found.rated_twins):
        w.say(t("say.rated_twins"))
        for name in twins:
            w.link(t("link.twin", name=name), "bearing", designation=name)
    elif not (found.outer and found.width and found.c) and not found.is_housed:
        w.say(t("say.type_in"))


def _traits(w: Working, found: Bearing) -> None:
    own = traits.traits_of(found.designation)
    w.step(t("step.traits"))
    w.say(t(f"trait.{own.name}.use"))
    compared = [own] if own == traits.DEEP_GROOVE else [own, traits.DEEP_GROOVE]
    rows = [[t(f"trait.{name}"), *(t(f"grade.{getattr(each, name)}") for each in compared)] for name in traits.COMPARED]
    w.table(t("trait.caption"), [t("trait.property"), *(t(f"trait.{each.name}.name") for each in compared)], rows)
    w.say(t(f"support.{own.support}.why"))
    if own.support != "thrust":
        caption = t(f"support.{own.support}.caption")
        w.figure("supports", caption, caption, partial(supports.scheme, name=own.support, read=found.designation))


def _accuracy(w: Working, found: Bearing) -> None:
    """The rings' deviations and the clearance, as far as the tables have them."""
    read = found.designation
    shown: list[tuple[Quantity, Text]] = []
    for ring, diameter, symbol in (("inner", found.bore, "EI"), ("outer", found.outer, "ei")):
        if diameter and (row := ring_row(found, ring, diameter.value)):
            shown.append((row.quantity("lower_um", symbol), t(f"{ring}.mean_lower")))
    clearances = tables.CLEARANCES.find(size=found.bore.value)
    if clearances and has_clearance_table(found) and read.clearance_group in GROUPS:
        least, greatest = group_limits(clearances, read.clearance_group)
        shown += [(least, t("label.least_clearance")), (greatest, t("label.greatest_clearance"))]
    if shown:
        w.step(t("step.accuracy"), optional=True)
        w.say(t("say.below_zero"))
        for quantity, label in shown:
            w.show(quantity, label)


def _next(w: Working, found: Bearing, typed: dict[str, Decimal | None]) -> None:
    read = found.designation
    w.step(t("step.next"), optional=True)
    if read.type not in THRUST_TYPES:
        sizes = account.typed_inputs(typed, *SIZES, "chamfer_mm")
        w.link(t("link.fit"), "bearing-fit", designation=found.name, **_SAMPLE_FIT, **sizes)
    load = min(1000, float(f"{float(found.c) / 10:.1g}")) if found.c else 1000
    loads = {"axial_load_n" if read.type in THRUST_TYPES else "radial_load_n": f"{max(load, 1):g}", "speed_rpm": "1000"}
    ratings = account.typed_inputs(typed, "c_n", "c0_n")
    w.link(t("link.sample_life"), "bearing-life", designation=found.name, **loads, **ratings)
    if width := found.outer and (found.overall_width or found.width):
        same = zip(SIZES, (found.bore, found.outer or found.bore, width), strict=True)
        w.link(t("link.same_sizes"), "bearing", **{name: f"{size.value:f}" for name, size in same})
