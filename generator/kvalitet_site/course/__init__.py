"""A teacher's course: its file, its variants, its own Markdown and its answer key."""

from kvalitet_site.course.model import Course
from kvalitet_site.course.reading import read_course, read_demonstration

__all__ = ["Course", "read_course", "read_demonstration"]
