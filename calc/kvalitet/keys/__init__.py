"""Keyed joints: sizes and fits of parallel keys (GOST 23360), and the strength of parallel, Woodruff and taper keys."""

from kvalitet.keys.key.model import KeyedJoint, designated_joint, keyed_joint
from kvalitet.keys.key_strength.model.criteria import Allowable, allowable_stresses, shaft_torque
from kvalitet.keys.key_strength.model.rating import Rating, key_rating
from kvalitet.keys.sections import Section, key_section

__all__ = [
    "Allowable",
    "KeyedJoint",
    "Rating",
    "Section",
    "allowable_stresses",
    "designated_joint",
    "key_rating",
    "key_section",
    "keyed_joint",
    "shaft_torque",
]
