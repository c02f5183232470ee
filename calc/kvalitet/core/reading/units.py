"""Units as people write them, in either language, and converting between those of one dimension."""

import re
import unicodedata
from decimal import Decimal
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from kvalitet.core.catalogue import LANGUAGES
from kvalitet.core.notation import fold
from kvalitet.core.text import plain
from kvalitet.core.values import unit_text

_KGF, _LBF = "9.80665", "4.4482216152605"
_DEGREES_IN_RADIAN = Decimal("57.295779513082321")
# What each scale of temperature shows at 0 °C.
_ZEROS = {"fahrenheit": Decimal(32), "kelvin": Decimal("273.15")}


def _per(degrees: str, amounts: str) -> str:
    """The spellings of so much to a degree: `ppm/K`, `ppm·K⁻¹`, `µm/(m·K)`."""
    spellings = []
    for amount, degree in product(amounts.split(), degrees.split()):
        spellings += [f"{amount}/{degree}", f"{degree}-1" if amount == "1" else f"{amount}{degree}-1"]
        if "/" in amount:
            spellings.append(f"{amount}{degree}")
    return " ".join(spellings)


# For each dimension: a unit's name, its size on the dimension's scale, and its spellings. One that begins with `?`
# has commoner meanings, so it counts only where that dimension is wanted, and only in that letter case.
_DIMENSIONS: dict[str, dict[str, tuple[str | Decimal, str]]] = {
    "length": {
        "mm": ("1", "mm мм millimetre millimetres millimeter millimeters миллиметр миллиметра миллиметров"),
        "um": ("0.001", "µm um мкм мк mkm micron microns micrometre micrometres микрон микрона микрометров"),
        "nanometre": ("0.000001", "?nm ?нм ?NM ?НМ nanometre nanometres nanometer nanometers нанометров"),
        "angstrom": ("0.0000001", "Å angstrom angstroms ангстрем"),
        "cm": ("10", "cm см"),
        "m": ("1000", "m м"),
        "in": ("25.4", 'in inch inches " дюйм дюйма дюймов дюймы'),
        "thou": ("0.0254", "thou mil mils тысдюйма"),
        "uin": ("0.0000254", "µin uin мкдюйм microinch microinches"),
    },
    "area": {"m2": ("1", "m2 м2"), "cm2": ("0.0001", "cm2 см2"), "mm2": ("0.000001", "mm2 мм2")},
    "force": {
        "n": ("1", "N Н newton newtons ньютон ньютона ньютонов"),
        "kn": ("1000", "kN кН"),
        "dan": ("10", "daN даН"),
        "kgf": (_KGF, "kgf кгс ?kg ?Kg ?KG ?кг ?кГ"),
        "lbf": (_LBF, "lbf ?lb ?lbs ?LB ?LBS"),
    },
    "torque": {
        "nm": ("1", "Nm Нм"),
        "nmm": ("0.001", "Nmm Нмм"),
        "knm": ("1000", "kNm кНм"),
        "kgfm": (_KGF, "kgfm кгсм ?kgm ?кгм ?кГм"),
        "kgfcm": ("0.0980665", "kgfcm кгссм"),
        "lbfft": ("1.3558179483314", "lbfft ftlbf lbft ftlb"),
        "lbfin": ("0.112984829027617", "lbfin inlbf lbin inlb"),
    },
    "stress": {
        "mpa": ("1", "MPa МПа N/mm2 Н/мм2"),
        "gpa": ("1000", "GPa ГПа"),
        "kpa": ("0.001", "kPa кПа"),
        "pa": ("0.000001", "Pa Па"),
        "kgf_mm2": (_KGF, "kgf/mm2 кгс/мм2"),
        "kgf_cm2": ("0.0980665", "kgf/cm2 кгс/см2"),
        "psi": ("0.00689475729", "psi"),
        "ksi": ("6.89475729", "ksi"),
    },
    "stiffness": {
        "n_mm": ("1", "N/mm Н/мм"),
        "kn_m": ("1", "kN/m кН/м"),
        "n_um": ("1000", "N/µm N/um Н/мкм kN/mm кН/мм"),
        "kgf_mm": (_KGF, "kgf/mm кгс/мм"),
        "kgf_um": ("9806.65", "kgf/µm kgf/um кгс/мкм"),
    },
    "rotation": {
        "rpm": ("1", "rpm r/min rev/min 1/min /min min-1 об/мин обмин об/м 1/мин мин-1"),
        "rps": ("60", "rps rev/s об/с об/сек"),
        "rad_s": (_DEGREES_IN_RADIAN / 6, "rad/s рад/с"),
    },
    "time": {
        "h": ("3600", "h hr hrs hour hours ч час часа часов часы"),
        "kh": ("3600000", "thousandh тысч тысчас тысчасов"),
        "minute": ("60", "?min ?мин"),
        "second": ("1", "?s ?с ?sec ?сек"),
    },
    "power": {
        "kw": ("1", "kW кВт"),
        "w": ("0.001", "W Вт"),
        "ps": ("0.73549875", "лс ?PS"),
        "hp": ("0.745699872", "hp"),
    },
    "angle": {
        "deg": ("3600", "° deg degree degrees град градус градуса градусов градусы"),
        "min": ("60", "' min arcmin мин минут минуты углмин"),
        "arcmin": ("60", ""),
        "sec": ("1", '" sec arcsec сек секунд секунды углс'),
        "rad": (_DEGREES_IN_RADIAN * 3600, "rad рад"),
        "mrad": (_DEGREES_IN_RADIAN * Decimal("3.6"), "mrad мрад"),
        "urad": (_DEGREES_IN_RADIAN * Decimal("0.0036"), "µrad urad мкрад"),
    },
    "temperature": {
        "c": ("9", "°C °С C С ° deg degC град градС градусов"),
        "fahrenheit": ("5", "°F degF ?F"),
        "kelvin": ("9", "°K °К ?K ?К"),
    },
    "expansion": {
        "ppm_k": ("1", _per("K К °C °С C град", "ppm 10-6 10-61 e-6 1e-6 µm/m um/m мкм/м") + " ?ppm"),
        "per_k": ("1000000", _per("K К °C °С град", "1 mm/mm m/m мм/мм м/м") + " /K /К /°C /°С"),
        "ppm_f": ("1.8", _per("°F F", "ppm 10-6 µin/in uin/in")),
        "per_f": ("1800000", _per("°F F", "1 in/in") + " /°F"),
    },
    "slope": {"mm_m": ("1", "mm/m мм/м"), "ppm": ("0.001", "µm/m um/m мкм/м")},
    "share": {"pct": ("1", "% pct percent проц процент процента процентов")},
    "velocity": {"m_s": ("60", "m/s м/с"), "m_min": ("1", "m/min м/мин")},
    "viscosity": {"pa_s": ("1", "Pas Пас"), "mpa_s": ("0.001", "mPas мПас cP сП")},
}
_PRIMES = str.maketrans({"′": "'", "’": "'", "´": "'", "″": '"', "”": '"', "“": '"', "º": "°", "˚": "°", "−": "-"})
_SILENT = re.compile(r"[\s·⋅∙•*×.^]|-(?!1)|(?<=/)\(|(?<=[KКCСF])\)")


class Unit(NamedTuple):
    """`size` is comparable only among units of one `dimension`."""

    name: str
    dimension: str
    size: Decimal

    def convert(self, value: Decimal, to: "Unit") -> Decimal:
        """A difference of two values converts by `convert_span`, which matters for temperatures."""
        if self.dimension == "temperature" and self != to:
            return self.convert_span(value - _ZEROS.get(self.name, 0), to) + _ZEROS.get(to.name, 0)
        return self.convert_span(value, to)

    def convert_span(self, value: Decimal, to: "Unit") -> Decimal:
        return value if self.size == to.size else value * self.size / to.size


def plain_primes(text: str) -> str:
    """One sign each for degrees, minutes (or feet) and seconds (or inches)."""
    return text.translate(_PRIMES).replace("''", '"')


def _keys(spelling: str) -> tuple[str, str]:
    """Letter case is ignored; or else the alphabet is, since a Latin H is often typed for the Cyrillic newton."""
    bare = _SILENT.sub("", plain_primes(unicodedata.normalize("NFKC", plain_primes(spelling))))
    return bare.lower(), "=" + fold(bare)


@cache
def _index() -> dict[str, list[Unit]]:
    index: dict[str, list[Unit]] = {}
    for units in _DIMENSIONS.values():
        for name, (_, spellings) in units.items():
            spelt = (["?" + _keys(each[1:])[1]] if each[0] == "?" else _keys(each) for each in spellings.split())
            for key in {key for keys in spelt for key in keys}:
                index.setdefault(key, []).append(named_unit(name))
    return index


@cache
def named_unit(name: str) -> Unit:
    """A unit by the suffix of a field's name. One that nothing converts to is a dimension of its own."""
    for dimension, units in _DIMENSIONS.items():
        if name in units:
            return Unit(name, dimension, Decimal(units[name][0]))
    return Unit(name, name, Decimal(1))


def all_units() -> list[Unit]:
    return [named_unit(name) for units in _DIMENSIONS.values() for name in units]


def spelt_units(text: str) -> list[Unit]:
    """Every unit that `text` may spell: `мин` is an angle or a time."""
    loose, cased = _keys(text)
    return [unit for key in (loose, cased, "?" + cased) for unit in _index().get(key, ())]


@lru_cache(maxsize=512)
def find_unit(text: str, like: str = "") -> Unit | None:
    """The unit that `text` spells. Where it spells several, that of the same dimension as the unit named `like`."""
    keys, wanted = _keys(text), named_unit(like)
    found = [unit for key in keys for unit in _index().get(key, ())]
    if akin := [unit for unit in spelt_units(text) if unit.dimension == wanted.dimension]:
        return akin[0]
    if like and wanted.dimension == like and any(keys[0] == _keys(own)[0] for own in _own_spellings(like)):
        return wanted
    return found[0] if found else None


def unit_like(text: str, like: str) -> Unit | None:
    """The unit that `text` spells, if it is of the same dimension as the unit named `like`."""
    found = find_unit(text, like)
    return found if found and found.dimension == named_unit(like).dimension else None


def _own_spellings(name: str) -> list[str]:
    return [name, *(plain(unit_text(name), lang) for lang in LANGUAGES)]


def spelt_fractions(text: str) -> str:
    """`1½`, `1-1/2` and `1.1/2` as `1 1/2`."""
    text = re.sub("[¼½¾⅛⅜⅝⅞]", lambda found: " " + unicodedata.normalize("NFKC", found[0]).replace("⁄", "/"), text)
    return " ".join(re.sub(r"(?<![0-9/#])([0-9]{1,2})[-.–]([0-9]{1,2}/[0-9]{1,2})(?![0-9])", r"\1 \2", text).split())
