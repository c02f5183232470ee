"""Headings as course works and offices write them give what the inputs' own names give."""

import json

import pytest

import kvalitet
from kvalitet.render.json import render_json
from kvalitet_site.cli import main

LIFE = {"designation": "208", "radial_load_n": "3000", "axial_load_n": "2000", "speed_rpm": "960"}
CHAIN = {"links": "A1 + 50 H8\nA2 - 49 h8", "method": "probabilistic"}


@pytest.fixture
def run(tmp_path, capsys):
    def running(calculator, content, *options):
        (tmp_path / "list.csv").write_text(content, "utf-8")
        status = main(["batch", calculator, str(tmp_path / "list.csv"), "--lang", "en", *options])
        return status, *capsys.readouterr()

    return running


@pytest.mark.parametrize(
    ("calculator", "content", "inputs"),
    [
        ("bearing-life", "Подшипник;Радиальная сила;Осевая сила;Частота вращения\n208;3000;2000;960", LIFE),
        ("bearing-life", "Подшипник;Fr, кН;Fa, кН;n, об/мин\n208;3;2;960", LIFE),
        ("bearing-life", "Bearing,Fr,Fa,n\n,kN,kN,rpm\n208,3,2,960", LIFE),
        ("bearing-life", "Подшипник;Fr, Н;Fa, Н;n;Кб\n208;3000;2000;960;1,3", LIFE | {"safety_factor": "1.3"}),
        ("fit", "Размер;Посадка\n50;H7/p6", {"designation": "50 H7/p6"}),
        ("fit", "d, мм;Отверстие;Вал\n50;H7;p6", {"designation": "50 H7/p6"}),
        ("key", "d, мм;Длина ступицы;Исполнение\n35;60;2", {"shaft_mm": 35, "hub_length_mm": 60, "form": 2}),
        ("chain", "Звенья,Метод\nA1 + 50 H8; A2 - 49 h8,вероятностный", CHAIN),
        ("chain", "A1;A2;Метод\n+50 H8;-49 h8;RSS", CHAIN),
    ],
)
def test_usual_headings(run, calculator, content, inputs):
    status, output, _ = run(calculator, content, "--format", "json")
    alone = json.loads(render_json(kvalitet.solve(calculator, inputs), "en"))
    assert (status, json.loads(output)[0]["results"]) == (0, alone["results"])


@pytest.mark.parametrize("heading", ["Осевая сила, тс", "Axial load, t", "axial_load_kip", "Осевое усилие на валу"])
def test_an_input_under_a_heading_that_is_not_understood_stops_the_run(run, heading):
    status, output, messages = run("bearing-life", f"designation;radial_load_n;speed_rpm;{heading}\n208;3000;960;200")
    assert (status, output) == (2, "")
    assert heading in messages


def test_labels_are_in_the_readers_language_only_when_asked_for(run):
    content = "designation\n50 H7/p6\n"
    assert ";interference;" in run("fit", content, "--lang", "ru")[1]
    labelled = run("fit", content, "--lang", "ru", "--labels")[1]
    assert "с натягом" in labelled and "Наибольший натяг, мкм" in labelled


def test_a_plain_fit_has_only_its_roughness_in_doubt(run):
    (row,) = json.loads(run("fit", "designation\n50 H7/p6\n", "--format", "json")[1])
    assert not row["warnings"] and all("_ra_" in name or "process" in name for name in row["unconfirmed"])


def test_a_long_sheet_keeps_its_order_on_several_cores(run):
    sizes = [20 + row % 400 for row in range(1500)]
    rows = json.loads(run("limits", "designation\n" + "".join(f"{size} H7\n" for size in sizes), "--format", "json")[1])
    assert [row["results"]["min_mm"] for row in rows] == sizes
