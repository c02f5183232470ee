"""How wide a text is in Times New Roman, or in Liberation Serif, which has the same widths."""

from functools import lru_cache

from kvalitet.core.text import Run

# Hundredths of an em.
_CLASSES = {
    20: "'|′",
    25: ",. \u00a0·",
    28: "ijlt/:;\\",
    30: "²³",
    33: "frI!()-[]`’",
    40: "sJз°τ",
    41: '"г″ε',
    44: "acez?аестёэ“”γχ",
    46: "ья",
    47: "^вδ{}θλ",
    49: "к",
    50: "bdghknopquvxy0123456789#$*_Злорухч«»–πρ",
    51: "бдβ",
    52: "ъαη",
    54: "~ийнпцμσ",
    56: "FPS+<=>Р−×±≤≥≈",
    57: "БЬГµφΣ",
    61: "ELTZЕТЁ",
    63: "мψΔ",
    65: "ЧфЭω",
    67: "BCRВКСЯыДЛ",
    69: "ж",
    72: "wADGHKNOQUVXYАИЙНОПХЦØУЪΦ",
    75: "ю",
    78: "шщm&Ф",
    83: "%",
    89: "MМЫЖ",
    94: "@W№",
    101: "—…ШЩЮ",
}
_WIDTHS = {char: width / 100 for width, chars in _CLASSES.items() for char in chars}
_USUAL = 0.6
_SCALES = {"sub": 0.6, "stack": 0.62, "strong": 1.07}


@lru_cache(maxsize=4096)
def _ems(text: str) -> float:
    return sum(_WIDTHS.get(char, _USUAL) for char in text)


def run_width(run: Run, size: float) -> float:
    return max(_ems(run.text), _ems(run.below)) * size * _SCALES.get(run.style, 1)
