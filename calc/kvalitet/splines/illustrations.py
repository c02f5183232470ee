"""Figures of the chapters on splines."""

from kvalitet.core.text import Catalogue
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.parts import centre_lines
from kvalitet.splines import views
from kvalitet.splines.spline_strength.model.flanks import PROFILES
from kvalitet.splines.views import Straight

t = Catalogue("splines")

_BORE = Straight(teeth=6, minor=37, major=48, half=10)
_STEP = 134.0


def centring(c: Canvas) -> None:
    """The three ways of centring, each with its centring surfaces picked out."""
    for place, dimension in enumerate(("D", "d", "b")):
        x, outline = place * _STEP, _BORE.shaft(dimension).outline()
        views.hub(c, _BORE, x)
        views.shaft(c, outline, x)
        for a, b in zip(outline, [*outline[1:], outline[0]], strict=True):
            outer = [abs(complex(*point)) > _BORE.minor + 1 for point in (a, b)]
            if dimension == ("D" if all(outer) else "b" if any(outer) else "d"):
                c.line(*views.shift([a, b], x), pen="accent")
        c.text((x, _BORE.outer + 24), t(f"illustration.on.{dimension}"))


def profiles(c: Canvas) -> None:
    """A shaft of each profile."""
    for place, profile in enumerate(PROFILES):
        x, minor, major = place * _STEP, 47.0, 56.0
        if profile == "straight":
            outline = Straight(8, minor, major, 9).outline()
        else:
            outline = views.toothed_outline(profile, 14 if profile == "involute" else 24, minor, major)
        views.shaft(c, outline, x)
        centre_lines(c, major, x)
        c.text((x, major + 28), t(f"option.profile.{profile}"))
