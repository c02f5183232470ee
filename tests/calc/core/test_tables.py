from kvalitet.core.tables import Table


def test_only_the_lowest_interval_of_a_grid_includes_its_lower_bound():
    assert Table("surfaces/general-linear").find(size=0.5)
    assert Table("fits/it-grades").find(size=0) is None
    # GOST 1643-81 has modules over 10 mm only for diameters over 125 mm.
    runout = Table("gears/gear-runout")
    assert runout.find(degree=8, d=125, m=12) is None
    assert runout.find(degree=8, d=126, m=12)
    assert runout.find(degree=8, d=125, m=1)


def test_a_source_knows_its_cell():
    table = Table("fits/it-grades")
    row = table.row("size_mm", size=50)
    assert row.source("IT7_um").cell == "5.IT7_um"
    assert row.source().cell == "5."
    assert table.rows[5] is row
    assert table.source.cell == ""
