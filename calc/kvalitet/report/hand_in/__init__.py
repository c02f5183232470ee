"""The hand-in style: a course work, a lab report or one calculation as a student submits it."""
