"""The calculators of accuracy reached at assembly; each is declared in its own sub-package."""

from kvalitet.assembly.sorting.declaration import SELECTIVE_ASSEMBLY

__all__ = ["SELECTIVE_ASSEMBLY"]
