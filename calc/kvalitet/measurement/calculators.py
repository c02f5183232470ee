"""The calculators of measurement; each is declared beside its working."""

from kvalitet.measurement.blocks.declaration import GAUGE_BLOCKS
from kvalitet.measurement.form.declaration import FORM_ERROR
from kvalitet.measurement.general import GENERAL_GEOMETRIC
from kvalitet.measurement.instruments.declaration import INSTRUMENT
from kvalitet.measurement.preferred import PREFERRED_NUMBER
from kvalitet.measurement.profile.declaration import ROUGHNESS_PROFILE
from kvalitet.measurement.series.declaration import REPEATED_MEASUREMENTS
from kvalitet.measurement.wires import THREAD_WIRES

__all__ = [
    "FORM_ERROR",
    "GAUGE_BLOCKS",
    "GENERAL_GEOMETRIC",
    "INSTRUMENT",
    "PREFERRED_NUMBER",
    "REPEATED_MEASUREMENTS",
    "ROUGHNESS_PROFILE",
    "THREAD_WIRES",
]
