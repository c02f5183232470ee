import json

import pytest

import kvalitet
from kvalitet_site.cli import main
from tests.support import refusal


def test_the_working_is_printed(capsys):
    assert main(["fit", "50 H7/p6", "--lang", "en"]) == 0
    assert "Nmax = es − EI = 42 − 0 = 42 µm" in capsys.readouterr().out


def test_an_unquoted_designation_and_the_systems_language(capsys, monkeypatch):
    monkeypatch.setenv("LC_ALL", "ru_RU.UTF-8")
    assert main(["limits", "50", "H7"]) == 0
    assert "50,025 мм" in capsys.readouterr().out


def test_negative_values_with_a_decimal_comma(capsys):
    assert (
        main(
            [
                "identify",
                "--size-mm",
                "90",
                "--shaft-upper-um",
                "+17,5",
                "--shaft-lower-um",
                "-17,5",
                "--format",
                "json",
            ]
        )
        == 0
    )
    assert json.loads(capsys.readouterr().out)["results"]["shaft_class"] == "js7"


@pytest.mark.parametrize("name", kvalitet.CALCULATORS)
def test_each_calculator_has_help_and_takes_its_inputs_as_flags(name, capsys):
    inputs = next(iter(kvalitet.calculator(name).examples.values()))
    flags = [word for key, text in inputs.items() for word in ("--" + key.replace("_", "-"), text)]
    assert main([name, *flags, "--format", "json"]) == 0
    assert json.loads(capsys.readouterr().out)["inputs"] == inputs
    with pytest.raises(SystemExit):
        main([name, "--help"])
    assert flags[0] in capsys.readouterr().out


@pytest.mark.parametrize("lang", ["ru", "en"])
@pytest.mark.parametrize(
    "typed", ["20 H7/t6", "4000 H7/p6", "", "nan H7/p6", "5" * 100_000], ids=lambda text: text[:12]
)
def test_bad_input_exits_2_with_the_forms_message(typed, lang, capsys):
    assert main(["fit", typed, "--lang", lang]) == 2
    assert capsys.readouterr() == ("", refusal("fit", designation=typed).text(lang) + "\n")


def test_the_outputs_extension_picks_the_format(tmp_path):
    assert main(["fit", "50 H7/p6", "-o", str(tmp_path / "fit.html")]) == 0
    assert "<svg" in (tmp_path / "fit.html").read_text("utf-8")


def test_an_unwritable_output_is_one_message(tmp_path, capsys):
    assert main(["fit", "50 H7/p6", "-o", str(tmp_path / "absent" / "fit.txt")]) == 2
    assert "absent" in capsys.readouterr().err


def test_a_list_is_read_from_a_file_which_is_never_written_over(tmp_path, capsys):
    (file := tmp_path / "trace.txt").write_bytes(
        "Угол, °;Показание, мм\r\n0;0\r\n120;0,02\r\n240;-0,01".encode("cp1251")
    )
    command = ["form-error", "--kind", "runout", "--size-mm", "40", "--lang", "en", "--readings-um"]
    assert main([*command, f"@{file}", "--format", "json"]) == 0
    assert json.loads(capsys.readouterr().out)["results"]["error_um"] == 30
    assert main([*command, f"@{file}", "-o", str(file)]) == main([*command, f"@{file}.lost"]) == 2
    assert "no such file" in capsys.readouterr().err and file.read_bytes().endswith(b"-0,01")
