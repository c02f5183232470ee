"""The tables that several of the topic's calculators read."""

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
CLEARANCES = Table("bearings/bearing-clearances")
SAFETY_FACTOR = Table("bearings/bearing-safety-factor")
