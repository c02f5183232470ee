from tests.calc.known import KnownAnswers

answers = KnownAnswers("form-tolerance")


@answers.case(kind="cylindricity", size_mm=50, degree=6)
def test_cylindricity():
    """GOST 24643-81: 8 µm in degree 6, over 30 up to 50 mm."""
    return {"tolerance_um": 8, "tolerance_mm": 0.008}


@answers.case(kind="flatness", size_mm=300, degree=7)
def test_flatness():
    """GOST 24643-81: 25 µm in degree 7, over 250 up to 400 mm."""
    return {"tolerance_um": 25, "tolerance_mm": 0.025}


@answers.case(kind="perpendicularity", size_mm=300, degree=7)
def test_perpendicularity():
    """GOST 24643-81: 40 µm in degree 7, over 250 up to 400 mm."""
    return {"tolerance_um": 40}


@answers.case(kind="coaxiality", size_mm=40, degree=7)
def test_coaxiality_as_a_diameter():
    """GOST 24643-81: 30 µm in degree 7, over 30 up to 50 mm."""
    return {"tolerance_um": 30}


@answers.case(kind="coaxiality", size_mm=40, degree=7, expression="radial")
def test_coaxiality_as_a_radius():
    """GOST 24643-81: the radius has its own table, whose 16 µm is not half the diameter's value."""
    return {"tolerance_um": 16}
