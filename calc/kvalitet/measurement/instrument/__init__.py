"""The error that a measurement may have, the instrument for it, and the verdict on a part."""
