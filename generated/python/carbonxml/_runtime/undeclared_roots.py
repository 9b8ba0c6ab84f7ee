"""Documents of a schema that declares only types, whose root says by xsi:type what it is."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from .binding.mapping import HINTS, Child
from .fragments import FragmentModule
from .schema.model import ANY_TYPE, Element
from .schema_module import SchemaModule
from .xml.parsing import Limits, Parsed


class _UndeclaredRootModule(FragmentModule):
    """A view of a schema in which the root may have any of its types. It is read as AnyElement."""

    def read(self, parsed: Parsed, limits: Limits) -> Any:
        document = super().read(parsed, limits)
        setattr(document, HINTS, None)  # Unlike a fragment, it keeps the hints of a document.
        return document


def module_for_type(
    modules: Iterable[SchemaModule], tag: str, type_name: str
) -> SchemaModule | None:
    """The view for a root `tag` of that type, if a schema with no global element defines it.

    Where a schema has elements, an undeclared root is far more likely a mistake.
    """
    for module in modules:
        if not module.tags and type_name in module.schema.named_types:
            return _view(module, tag)
    return None


@lru_cache(maxsize=16)
def _view(module: SchemaModule, tag: str) -> SchemaModule:
    element = Element(key=ANY_TYPE, tag=tag, type=ANY_TYPE)
    return _UndeclaredRootModule(module, Child(tag=tag), element)
