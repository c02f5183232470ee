"""Choices that a table has no column for, and that its other columns settle."""

from kvalitet.core.calculator import Calculator
from kvalitet.core.fields import ChoiceField
from kvalitet_site.sheets.sheet import Sheet


def open_options(calculator: Calculator, sheet: Sheet) -> dict[str, list[str]]:
    """For each choice whose default would leave a filled column unused: the options under which every one counts."""
    fields, found = calculator.fields, {}
    filled = [
        fields[name]
        for name in sheet.columns
        if any(row.inputs.get(name, "") not in ("", fields[name].default) for row in sheet.rows)
    ]
    # A choice may itself depend on an earlier one.
    for name, choice in reversed(fields.items()):
        if isinstance(choice, ChoiceField) and name not in sheet.columns:
            options = [
                each for each in choice.options if all(each in field.when.get(name, (each,)) for field in filled)
            ]
            if options and choice.default not in options and len(options) < len(choice.options):
                found[name] = options
                filled.append(choice)
    return found
