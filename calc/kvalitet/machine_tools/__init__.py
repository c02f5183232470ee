"""Machine-tool units: spindles and ball screws."""

from kvalitet.machine_tools.ball_screw.model.accuracy import LeadAccuracy, lead_accuracy
from kvalitet.machine_tools.ball_screw.model.duty import DutyStep
from kvalitet.machine_tools.ball_screw.model.life import MeanLoad, ScrewLife, mean_load, screw_life
from kvalitet.machine_tools.ball_screw.model.limits import LoadLimits, SpeedLimits, load_limits, speed_limits
from kvalitet.machine_tools.ball_screw.model.stiffness import (
    AxialStiffness,
    axial_stiffness,
    nut_stiffness,
    shaft_stiffness,
)
from kvalitet.machine_tools.ball_screw.model.torque import DriveTorque, drive_torque
from kvalitet.machine_tools.spindle.model.accuracy import Runout, nose_runout
from kvalitet.machine_tools.spindle.model.beam import (
    BestSpan,
    Deflection,
    Drive,
    Spindle,
    best_span,
    deflection,
    second_moment,
)
from kvalitet.machine_tools.spindle.model.supports import Bearing, SupportStiffness, support_stiffness

__all__ = [
    "AxialStiffness",
    "Bearing",
    "BestSpan",
    "Deflection",
    "Drive",
    "DriveTorque",
    "DutyStep",
    "LeadAccuracy",
    "LoadLimits",
    "MeanLoad",
    "Runout",
    "ScrewLife",
    "SpeedLimits",
    "Spindle",
    "SupportStiffness",
    "axial_stiffness",
    "best_span",
    "deflection",
    "drive_torque",
    "lead_accuracy",
    "load_limits",
    "mean_load",
    "nose_runout",
    "nut_stiffness",
    "screw_life",
    "second_moment",
    "shaft_stiffness",
    "speed_limits",
    "support_stiffness",
]
