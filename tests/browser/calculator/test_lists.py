"""Readings from a file, and an inspector's phone."""

import pytest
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


@pytest.mark.parametrize("encoding", ["utf-16", "cp1251", "cp866"])
def test_a_long_trace_in_any_encoding_is_read_with_its_headings(reader, tmp_path, encoding):
    rows = (f"{n / 10_000:.4f};{(-1) ** (n // 50) * 0.002}" for n in range(8000))
    (file := tmp_path / "trace.csv").write_bytes(
        "\r\n".join(["Координата, мм;Высота профиля, мм", *rows]).encode(encoding)
    )
    page = reader.open("ru/calc/roughness-profile/", ordinates="1 -1 " * 5, mean_line="given")
    assert reader.settled() == "done"
    with page.expect_file_chooser() as chooser:
        page.locator(".kv-open-file").click()
    chooser.value.set_files(file)
    expect(page.locator("[data-result=ra_um]").first).to_have_attribute("data-value", "2", timeout=20_000)
    expect(page.locator("[data-result=length_mm]").first).to_have_attribute("data-value", "0.7999")
    page.locator(".kv-own-inputs").click()
    expect(page.locator("[name=ordinates]")).to_have_value("1 -1 " * 5)


def test_a_file_that_is_not_text_leaves_the_list_as_it_was(reader, tmp_path):
    (file := tmp_path / "photo.txt").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\0")
    page = reader.open("en/calc/repeated-measurements/", readings="1 2 3 4")
    assert reader.settled() == "done"
    with page.expect_file_chooser() as chooser:
        page.locator(".kv-open-file").click()
    chooser.value.set_files(file)
    expect(page.get_by_text("“photo.txt” is empty, too large or not text")).to_be_visible()
    expect(page.locator("[name=readings]")).to_have_value("1 2 3 4")


def test_a_reading_that_is_named_in_words_is_a_link(reader):
    page = reader.open("ru/calc/form-error/", kind="runout", size_mm="40", readings_um="0 0,02 0,04 0,01")
    assert reader.settled() == "error"
    page.locator(".kv-suggestion").first.click()
    expect(page.locator("[data-result=error_um]").first).to_have_attribute("data-value", "40")
