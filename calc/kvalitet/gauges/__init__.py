"""Plain limit gauges to GOST 24853-81: plugs for holes, snap gauges for shafts, and control gauges for those."""

from kvalitet.gauges.gauge.model.finish import GaugeFinish, gauge_finish
from kvalitet.gauges.gauge.model.sizes import Gauge, Side, control_gauges, plug_gauge, snap_gauge, working_gauge

__all__ = [
    "Gauge",
    "GaugeFinish",
    "Side",
    "control_gauges",
    "gauge_finish",
    "plug_gauge",
    "snap_gauge",
    "working_gauge",
]
