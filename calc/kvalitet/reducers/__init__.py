"""Helical, bevel and worm reducers, identified from what is measured at the bench."""

from kvalitet.reducers.bevel_reducer.model import BevelPair, bevel_pair
from kvalitet.reducers.helical_reducer.model import HelicalStage, helical_stage
from kvalitet.reducers.shafts import Shaft, shaft_loads
from kvalitet.reducers.worm_reducer.model import WormPair, worm_pair

__all__ = ["BevelPair", "HelicalStage", "Shaft", "WormPair", "bevel_pair", "helical_stage", "shaft_loads", "worm_pair"]
