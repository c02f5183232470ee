"""Readings from a file, and an inspector's phone."""

from playwright.sync_api import expect


def test_a_file_fills_the_readings_and_undo_brings_the_old_ones_back(reader, tmp_path):
    file = tmp_path / "readings.csv"
    file.write_bytes("№;Диаметр, мм\r\n1;5,1\r\n2;5,2\r\n3;5,3\r\n4;5,2\r\n".encode("cp1251"))
    page = reader.open("ru/calc/repeated-measurements/", readings="1 2 3 4")
    assert reader.settled() == "done"
    with page.expect_file_chooser() as chooser:
        page.locator(".kv-open-file").click()
    chooser.value.set_files(file)
    expect(page.locator("[data-result=mean]").first).to_have_attribute("data-value", "5.2")
    page.keyboard.press("Control+z")
    expect(page.locator("[name=readings]")).to_have_value("1 2 3 4")


def test_the_verdict_is_on_the_screen_with_its_fields(new_reader):
    inspector = new_reader(viewport={"width": 360, "height": 740})
    page = inspector.open("en/calc/instrument/", designation="40 h7", measured_mm="39.97")
    assert inspector.settled() == "done"
    for part in (page.locator("[name=designation]").first, page.get_by_text("Reject the part").first):
        expect(part).to_be_in_viewport()
