"""A preloaded set of angular contact or tapered bearings."""
