"""A machine tool's spindle on two rolling supports: stiffness, the best span and runout."""
