"""Metric, trapezoidal, pipe and inch threads, and joints made with bolts, screws and studs."""

from kvalitet.threads.designation import Designation, ThreadClass, parse_thread
from kvalitet.threads.families import read_screw
from kvalitet.threads.families.screw import Screw
from kvalitet.threads.fastener_holes.model import CLEARANCE_HOLES, Holes, fastener_holes
from kvalitet.threads.identify_thread.model import Identification, identify_thread
from kvalitet.threads.outline import outline as thread_outline
from kvalitet.threads.profile import Profile, basic_profile
from kvalitet.threads.screw_joint.model import Joint, Nut, screw_joint
from kvalitet.threads.thread.model.inspection import Inspection, Measurements, inspect_thread
from kvalitet.threads.thread.model.limits import thread
from kvalitet.threads.tolerances import Thread, ThreadPart

__all__ = [
    "CLEARANCE_HOLES",
    "Designation",
    "Holes",
    "Identification",
    "Inspection",
    "Joint",
    "Measurements",
    "Nut",
    "Profile",
    "Screw",
    "Thread",
    "ThreadClass",
    "ThreadPart",
    "basic_profile",
    "fastener_holes",
    "identify_thread",
    "inspect_thread",
    "parse_thread",
    "read_screw",
    "screw_joint",
    "thread",
    "thread_outline",
]
