"""A designation explained sign by sign."""

from functools import partial

from kvalitet.bearings.bearing import figures
from kvalitet.bearings.catalogue import account
from kvalitet.bearings.catalogue.account import code_row, group_name, meaning
from kvalitet.bearings.catalogue.gost import BORE_STEP_MM, SMALL_BORES
from kvalitet.bearings.catalogue.record import Bearing
from kvalitet.core.sources import Marked
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.core.values import Num
from kvalitet.core.working import Working

t = Catalogue("bearings.bearing")


def _bore_rule(found: Bearing) -> Text:
    read = found.designation
    bore = Num(read.bore_mm, "mm")
    if read.scheme != "code":
        return t(f"sign.bore_{read.scheme}", bore=bore)
    if read.bore_code in SMALL_BORES:
        return t("sign.bore_fixed", bore=bore)
    rule = t("sign.bore_times", code=int(read.bore_code), step=BORE_STEP_MM, bore=bore)
    return t("sign.bore_middle", rule=rule) if read.family == "38000" else rule


def explain_iso_signs(w: Working, found: Bearing) -> None:
    digits = found.designation.iso.lstrip("BCFJLNPTU")
    rows: list[tuple[Text, Text, Text]] = [(t("sign.number"), digits, found.identity.summary if found.identity else "")]
    for mark in found.marks:
        source = mark.row.source("meaning")
        row = (mark.row.label("place"), mark.written, Marked(mark.row.label("meaning"), source.doubtful))
        rows.insert(0 if mark.place == "prefix" else len(rows), row)
        w.cite(source)
    w.table(t("sign.iso_caption", name=found.name), [t("sign.what"), t("sign.sign"), t("sign.meaning")], rows)


def explain_signs(w: Working, found: Bearing) -> None:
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
