"""A minimum zone by SciPy's linear programme."""

from scipy import optimize


def narrowest(basis, values):
    """The least 2h with |value − basis·p| ≤ h."""
    rows = [[sign * cell for cell in row] + [-1] for sign in (1, -1) for row in basis]
    bounds = [sign * value for sign in (1, -1) for value in values]
    return 2 * float(optimize.linprog([0] * len(basis[0]) + [1], rows, bounds, bounds=(None, None)).fun)
