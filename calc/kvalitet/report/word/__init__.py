"""The file formats of a Word document: its container, text, styles, formulas and pictures."""
