from tests.calc.known import KnownAnswers

answers = KnownAnswers("general-geometric")


@answers.case(kind="flatness", size_mm=250)
def test_flatness():
    """ISO 2768-2, table 1: 0.4 mm in class K, over 100 up to 300 mm."""
    return {"tolerance_mm": 0.4}


@answers.case(kind="perpendicularity", tolerance_class="L", size_mm=1000)
def test_perpendicularity_on_a_boundary():
    """ISO 2768-2, table 2: 1.5 mm in class L, over 300 up to 1000 mm."""
    return {"tolerance_mm": 1.5}


@answers.case(kind="symmetry", tolerance_class="H", size_mm=80)
def test_symmetry():
    """ISO 2768-2, table 3: 0.5 mm in class H."""
    return {"tolerance_mm": 0.5}


@answers.case(kind="runout", tolerance_class="H")
def test_runout():
    """ISO 2768-2, table 4: 0.1 mm in class H."""
    return {"tolerance_mm": 0.1}


@answers.case(kind="coaxiality", tolerance_class="L")
def test_coaxiality_is_the_runout():
    """ISO 2768-2, table 4: 0.5 mm in class L."""
    return {"tolerance_mm": 0.5}


@answers.case(kind="roundness", size_tolerance_mm=0.13)
def test_roundness_within_a_close_size():
    """The lesser of the diameter's tolerance and the runout, which ISO 2768-2, table 4, gives as 0.2 mm in class K."""
    return {"tolerance_mm": 0.13, "T_t": 0.2}


@answers.case(kind="roundness", size_tolerance_mm=0.7)
def test_roundness_within_the_runout():
    """As above, with the runout the lesser."""
    return {"tolerance_mm": 0.2}


@answers.case(kind="parallelism", size_mm=200, size_tolerance_mm=0.7)
def test_parallelism_within_a_wide_size():
    """The greater of the distance's tolerance and the flatness, which ISO 2768-2, table 1, gives as 0.4 mm."""
    return {"tolerance_mm": 0.7, "T_t": 0.4}


@answers.case(kind="parallelism", size_mm=200, size_tolerance_mm=0.13)
def test_parallelism_within_the_flatness():
    """As above, with the flatness the greater."""
    return {"tolerance_mm": 0.4}
