"""A table as people paste or save it. Lists of readings, chains, duty cycles and spreadsheets are all read here.

`rows` splits the text, `layout` finds the headings, `columns` tells what a column holds, and `numeric` reads a table
of plain numbers, whose columns may be parted by nothing but spaces. `axes` finds its running numbers and abscissa.
"""
