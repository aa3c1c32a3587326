"""The arguments of a function or a record, taken from its type annotations."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import is_dataclass
from typing import Any, Generic, TypeVar, get_type_hints

from xlbond.framework.quantities.quantity import Argument, Quantity

Filled = TypeVar("Filled")


class Form(Generic[Filled]):
    """Each parameter or field is `Annotated[type, quantity]`, or a record of such fields.

    A record, which is a dataclass or a named tuple, stands for its own fields in their order. So
    several functions can share a run of arguments, and each receives them as one typed value.
    """

    def __init__(self, target: Callable[..., Filled]) -> None:
        self._target = target
        self._parts: dict[str, Form[Any] | None] = {}
        arguments: list[Argument] = []
        hints = get_type_hints(target, include_extras=True)
        hints.pop("return", None)
        for name, hint in hints.items():
            if isinstance(hint, type) and (is_dataclass(hint) or issubclass(hint, tuple)):
                part = self._parts[name] = Form(hint)
                arguments += part.arguments
            elif isinstance(quantity := getattr(hint, "__metadata__", [None])[0], Quantity):
                self._parts[name] = None
                arguments.append(Argument(name, quantity))
            else:
                raise TypeError(f"{target.__name__}: annotate {name} with its Quantity")
        self.arguments: tuple[Argument, ...] = tuple(arguments)

    def fill(self, values: Iterable[Any]) -> Filled:
        """Call the function or make the record, from a value for each argument in order."""
        return self._take(iter(values))

    def _take(self, values: Iterator[Any]) -> Filled:
        parts = self._parts.values()
        return self._target(*[part._take(values) if part else next(values) for part in parts])
