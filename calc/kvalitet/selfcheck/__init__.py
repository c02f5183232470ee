"""Self-check: a solution's results as questions, and a verdict on each value that a student types."""

from kvalitet.selfcheck.marking import Verdict, hint, mark
from kvalitet.selfcheck.questions import Question, questions, task_questions

__all__ = ["Question", "Verdict", "hint", "mark", "questions", "task_questions"]
