"""What the workings of all families say of limits."""

from kvalitet.core.text import Catalogue, Text
from kvalitet.core.working import Working
from kvalitet.threads.thread.model.limits import clearances
from kvalitet.threads.tolerances import Diameter, ThreadPart

t = Catalogue("threads.thread")


def tolerance_label(diameter: Diameter) -> Text:
    return t("label.tolerance", of=t(f"of.{diameter.name}"))


def limit_label(diameter: Diameter, end: str) -> Text:
    return t(f"label.{end}", diameter=t(f"diameter.{diameter.name}"))


def show_clearances(w: Working, nut: ThreadPart | None, bolt: ThreadPart | None) -> None:
    if nut and bolt:
        for end, clearance in clearances(nut, bolt).items():
            w.show(clearance, t(f"label.{end}_clearance"), f"{end}_clearance_mm")
