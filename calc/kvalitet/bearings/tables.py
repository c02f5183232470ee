"""The topic's tables."""

from kvalitet.core.tables import Table

DEEP_GROOVE = Table("bearings/deep-groove-bearings")
ANGULAR_CONTACT = Table("bearings/angular-contact-bearings")
TAPERED_ROLLER = Table("bearings/tapered-roller-bearings")
CATALOGUES = {"0": DEEP_GROOVE, "6": ANGULAR_CONTACT, "7": TAPERED_ROLLER}  # by the type digit
CODES = Table("bearings/bearing-codes")
ISO_CODES = Table("bearings/bearing-iso-codes")
CHAMFERS = Table("bearings/bearing-chamfers")

RINGS = {"inner": Table("bearings/bearing-inner-rings"), "outer": Table("bearings/bearing-outer-rings")}
TAPERED_RINGS = {ring: Table(f"bearings/bearing-tapered-{ring}-rings") for ring in RINGS}
RING_FORM = {ring: Table(f"bearings/bearing-{ring}-ring-form") for ring in RINGS}
CLEARANCES = Table("bearings/bearing-clearances")
RING_LOADING = Table("bearings/bearing-ring-loading")
K1 = Table("bearings/bearing-k1")
K2 = Table("bearings/bearing-k2")
K3 = Table("bearings/bearing-k3")
LOAD_INTENSITY = Table("bearings/bearing-load-intensity")
FITS_BY_LOAD = Table("bearings/bearing-fit-by-load")
LOCAL_FITS = Table("bearings/bearing-local-fits")
SEAT_CLASSES = Table("bearings/bearing-seat-classes")
SERIES_FACTOR = Table("bearings/bearing-series-factor")
SEAT_ROUGHNESS = Table("bearings/bearing-seat-roughness")
SEAT_FORM = Table("bearings/bearing-seat-form")
SHOULDER_RUNOUT = Table("bearings/bearing-shoulder-runout")

XY_CLASSIC = Table("bearings/bearing-xy-classic")
XY_2013 = Table("bearings/bearing-xy-2013")
XY_ROLLER = Table("bearings/bearing-xy-roller")
XY_SELF_ALIGNING = Table("bearings/bearing-xy-self-aligning")
XY_STATIC = Table("bearings/bearing-xy-static")
XY_THRUST_BALL = Table("bearings/bearing-xy-thrust-ball")
XY_THRUST_ROLLER = Table("bearings/bearing-xy-thrust-roller")
SAFETY_FACTOR = Table("bearings/bearing-safety-factor")
TEMPERATURE_FACTOR = Table("bearings/bearing-temperature-factor")
SPEED_FACTORS = Table("bearings/bearing-speed-factors")
RELIABILITY = Table("bearings/bearing-reliability")
