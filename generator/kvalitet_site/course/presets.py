"""The ready-made courses: each is a folder with an ordinary `course.yml` and the files that it names."""

from pathlib import Path

from kvalitet_site.support.paths import TEMPLATES

_FOLDER = TEMPLATES / "course" / "presets"


def preset_names() -> list[str]:
    return sorted(path.parent.name for path in _FOLDER.glob("*/course.yml"))


def preset_file(name: str) -> Path:
    return _FOLDER / name / "course.yml"


def preset_copies(name: str, target: Path) -> dict[Path, Path]:
    """Where each of a preset's files goes when its course file is to be `target`."""
    course = preset_file(name)
    others = (path for path in sorted(course.parent.rglob("*")) if path.is_file() and path != course)
    return {target: course} | {target.parent / path.relative_to(course.parent): path for path in others}
