"""Finding out whether a part is what it should be: the means of measuring, and the working up of readings."""

from kvalitet.measurement.form_error.model.circles import Roundness, roundness
from kvalitet.measurement.form_error.model.cylinder import CylinderErrors, cylinder_errors
from kvalitet.measurement.form_error.model.lines import Straightness, straightness
from kvalitet.measurement.gauge_blocks.model.stack import BlockStack, block_stack
from kvalitet.measurement.instrument.model.acceptance import Acceptance, acceptance_limits
from kvalitet.measurement.instrument.model.choice import (
    InstrumentChoice,
    PermissibleError,
    choose_instrument,
    permissible_error,
)
from kvalitet.measurement.repeated_measurements.model.estimate import Estimate, estimate
from kvalitet.measurement.roughness_profile.model.parameters import (
    ProfileRoughness,
    TenPoints,
    profile_roughness,
    ten_point_roughness,
)
from kvalitet.measurement.thread_wires.model import ExternalThread, OverWires, size_over_wires

__all__ = [
    "Acceptance",
    "BlockStack",
    "CylinderErrors",
    "Estimate",
    "ExternalThread",
    "InstrumentChoice",
    "OverWires",
    "PermissibleError",
    "ProfileRoughness",
    "Roundness",
    "Straightness",
    "TenPoints",
    "acceptance_limits",
    "block_stack",
    "choose_instrument",
    "cylinder_errors",
    "estimate",
    "permissible_error",
    "profile_roughness",
    "roundness",
    "size_over_wires",
    "straightness",
    "ten_point_roughness",
]
