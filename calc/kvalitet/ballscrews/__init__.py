"""Ball screws: life under a duty cycle, buckling, critical speed, torque, stiffness and lead accuracy."""

from kvalitet.ballscrews.duty import DutyStep, parse_duty
from kvalitet.ballscrews.life import MeanLoad, mean_load
from kvalitet.ballscrews.shaft import buckling_load, critical_speed

__all__ = ["DutyStep", "MeanLoad", "buckling_load", "critical_speed", "mean_load", "parse_duty"]
