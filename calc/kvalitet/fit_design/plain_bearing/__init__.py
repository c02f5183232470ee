"""The clearance that keeps a plain bearing on its oil film."""
