"""A calculator's inputs as a typed class."""

from collections.abc import Iterator, Mapping
from typing import ClassVar, NamedTuple

from kvalitet.core.fields import Field


class Within(NamedTuple):
    """Puts one form inside another. Its fields take the `prefix`, and stand in `group` if that is given."""

    prefix: str = ""
    group: str = ""

    def placed(self, inner: "type[Form]") -> Iterator[Field]:
        for name, field in inner.fields.items():
            placed = field.named(self.prefix + name)
            placed.group = self.group or field.group
            placed.when = {self.prefix * (key in inner.fields) + key: each for key, each in field.when.items()}
            yield placed


class Form:
    """The base of a calculator's inputs. Each is one annotation, with the type of its value and its field.

    >>> from decimal import Decimal
    >>> from typing import Annotated
    >>> from kvalitet.core.fields import NumberField
    >>> class PinInputs(Form):
    ...     diameter_mm: Annotated[Decimal, NumberField(above=0, most=50)]
    >>> PinInputs.fields["diameter_mm"].unit
    'mm'

    An input that is `optional`, or that applies only `when` others are chosen, may be None. The annotations are read
    as the class is made, so its module must not import `annotations` from `__future__`.
    """

    fields: ClassVar[Mapping[str, Field]] = {}
    _inner: ClassVar[Mapping[str, tuple["type[Form]", str]]] = {}

    def __init_subclass__(cls) -> None:
        fields, inner = dict(cls.fields), dict(cls._inner)
        for name, annotation in cls.__annotations__.items():
            match getattr(annotation, "__metadata__", ()):
                case [Field() as field]:
                    fields[name] = field.named(name)
                case [Within() as within]:
                    inner[name] = annotation.__origin__, within.prefix
                    fields |= {field.name: field for field in within.placed(annotation.__origin__)}
                case _:
                    raise TypeError(f"{cls.__name__}.{name} must be Annotated with one field, not {annotation!r}")
        cls.fields, cls._inner = fields, inner

    def __init__(self, values: Mapping[str, object]) -> None:
        """`values` has what every field has read."""
        vars(self).update(values)
        for name, (form, prefix) in self._inner.items():
            vars(self)[name] = form({each: values[prefix + each] for each in form.fields})
