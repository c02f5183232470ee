"""The thread to be measured, from its designation or from its own sizes."""

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue, Text
from kvalitet.measurement.thread_wires.calculator import ThreadWiresInputs
from kvalitet.measurement.thread_wires.model import ExternalThread
from kvalitet.threads import read_screw

t = Catalogue("measurement.thread_wires")


def given_thread(given: ThreadWiresInputs, reading: Reading) -> tuple[ExternalThread, Text]:
    """With its designation as it was understood, if it has one."""
    most, least = given.pitch_diameter_max_mm, given.pitch_diameter_min_mm
    if given.designation:
        own = {"pitch_mm": given.pitch_mm, "pitch_diameter_max_mm": most, "pitch_diameter_min_mm": least}
        if typed := [name for name, value in own.items() if value]:
            raise InputError(typed[0], t("error.both"))
        thread, name = _designated(given.designation, reading)
        if int(given.angle_deg) not in (60, thread.angle_deg):
            raise InputError("angle_deg", t("error.both"))
        return thread, name
    if not given.pitch_mm:
        raise InputError("designation", t("error.neither"))
    if most and least and most < least:
        raise InputError("pitch_diameter_max_mm", t("error.order"))
    largest = Quantity("d_2max", most, "mm", pad=3) if most else None
    smallest = Quantity("d_2min", least, "mm", pad=3) if least else None
    return ExternalThread(Quantity("P", given.pitch_mm, "mm"), int(given.angle_deg), None, largest, smallest), ""


def _designated(text: str, reading: Reading) -> tuple[ExternalThread, Text]:
    screw = read_screw(text, reading)
    bolt = screw.part("bolt")
    if screw.cone or screw.starts > 1 or (screw.parts and not bolt):
        raise InputError(
            "designation", t("error.taper" if screw.cone else "error.starts" if screw.starts > 1 else "error.nut")
        )
    thread = ExternalThread(screw.profile.pitch, screw.profile.angle_deg, screw.profile.pitch_diameter)
    if not bolt or (screw.metric and screw.metric.classes_assumed):
        return thread, screw.bare
    return thread._replace(largest=bolt.pitch.largest, smallest=bolt.pitch.smallest), screw.name
