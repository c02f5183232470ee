"""General tolerances, tolerances of form and position, and roughness."""

from kvalitet.surfaces.form_tolerance.figures import form_sketch
from kvalitet.surfaces.form_tolerance.model import form_tolerance
from kvalitet.surfaces.general_tolerance.model import general_tolerance
from kvalitet.surfaces.notes import NoteField

__all__ = ["NoteField", "form_sketch", "form_tolerance", "general_tolerance"]
