"""A joint made with a bolt, a screw or a stud."""
