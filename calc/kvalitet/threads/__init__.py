"""Metric, trapezoidal, pipe and inch threads, and joints made with bolts, screws and studs."""

from kvalitet.threads.designation import Designation, ThreadClass, parse_thread
from kvalitet.threads.families import read_screw
from kvalitet.threads.families.figures import outline as thread_outline
from kvalitet.threads.families.screw import Screw
from kvalitet.threads.holes import CLEARANCE_HOLES
from kvalitet.threads.inspection import Inspection, Measurements, inspect_thread
from kvalitet.threads.joints import Joint, bolt_joint, screw_joint, stud_joint
from kvalitet.threads.profile import Profile, basic_profile
from kvalitet.threads.tolerances import Thread, ThreadPart, thread

__all__ = [
    "CLEARANCE_HOLES",
    "Designation",
    "Inspection",
    "Joint",
    "Measurements",
    "Profile",
    "Screw",
    "Thread",
    "ThreadClass",
    "ThreadPart",
    "basic_profile",
    "bolt_joint",
    "inspect_thread",
    "parse_thread",
    "read_screw",
    "screw_joint",
    "stud_joint",
    "thread",
    "thread_outline",
]
