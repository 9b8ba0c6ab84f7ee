"""Finds the schema and the root element that go with an object or a class."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, TypeVar

from .binding.generic_writer import class_map, is_generic
from .binding.mapping import ClassMap
from .schema_module import SchemaModule
from .schema_set import SchemaSet
from .xml.names import XSI_TYPE, local_name

if TYPE_CHECKING:
    from .fragments import ClassElements

_Schemas = TypeVar("_Schemas", bound=SchemaSet)
_CLASS_ELEMENTS: dict[tuple[SchemaModule, str], ClassElements] = {}


def document_root(schemas: SchemaSet, document: Any) -> tuple[SchemaModule, str]:
    """The schema and the root's tag for the object or the class of a whole document."""
    found = _global_element(schemas, document)
    if found is None:
        raise _no_document(schemas, document if isinstance(document, type) else type(document))
    return found


def root_to_write(
    schemas: SchemaSet, document: Any, name: str | None, *, any_name: bool = False
) -> tuple[SchemaModule, str]:
    """The schema and the root's tag for any object. The schema of a fragment is a view of it.

    With `any_name`, a class of several elements takes the first.
    """
    if isinstance(document, type):
        raise TypeError(f"expected an object, not the class {document.__name__}")
    found = _global_element(schemas, document) or _undeclared_root(schemas, document)
    if found and (name is None or name in (found[1], local_name(found[1]))):
        return found
    known = [(module, _elements(module, one)) for module, one in _maps(schemas, type(document))]
    if not known and found:
        raise ValueError(f"name: this DerivedElement is {local_name(found[1])!r}, not {name!r}")
    if not known:
        raise _no_document(schemas, type(document))
    # The schemas of a family share classes, and not all of them need use this one.
    module, elements = max(known, key=lambda pair: (pair[1].has(name), bool(pair[1].tags)))
    if name is None and elements.has(module.output.name):
        name = module.output.name
    elif name is None and any_name:
        name = next(iter(elements.tags), type(document).__name__)
    fragment = elements.named(name)
    return fragment, fragment.roots[0]


def without_rivals(schemas: _Schemas, *classes: type) -> _Schemas:
    """Leaves out each schema that lacks the classes, but has a root of one that has them."""
    if len(schemas.schema_modules) == 1:
        return schemas
    owners = {module for cls in classes for module, _ in _maps(schemas, cls)}
    roots = {tag for module in owners for tag in module.roots}
    kept = [one for one in schemas.schema_modules if one in owners or roots.isdisjoint(one.roots)]
    return schemas if len(kept) == len(schemas.schema_modules) else schemas.with_only(kept)


def schemas_to_read(schemas: SchemaSet, cls: type, tag: str) -> SchemaSet:
    """The schemas that check a root element `tag` which is to become an object of `cls`."""
    maps = list(_maps(schemas, cls))
    if any(found.tag == tag for _, found in maps):
        return schemas
    candidates = [_elements(module, found) for module, found in maps]
    is_used = any(elements.tags for elements in candidates)
    for elements in candidates:
        if (elements.tags or not is_used) and (fragment := elements.module(tag)):
            return SchemaSet((fragment,))
    if schemas.schema_module_of(tag) or all(found.tag for _, found in maps):
        return schemas
    # Checking against these explains which elements were expected.
    views = (elements.module(one) for elements in candidates for one in elements.tags)
    return SchemaSet(tuple(filter(None, views)))


def _maps(schemas: SchemaSet, cls: type) -> Iterator[tuple[SchemaModule, ClassMap]]:
    """The mapping of a class in each schema that has it."""
    for module in schemas.schema_modules:
        # An object cannot be of a schema whose classes were never imported.
        bindings = sys.modules.get(f"{module.module_name}.bindings")
        if bindings and (found := class_map(module.binding, bindings, cls)):
            yield module, found


def _global_element(schemas: SchemaSet, document: Any) -> tuple[SchemaModule, str] | None:
    cls = document if isinstance(document, type) else type(document)
    declared = [(module, one.tag) for module, one in _maps(schemas, cls) if one.tag in module.tags]
    candidates = [(module, tag) for module, tag in declared if tag in module.roots] or declared
    if len({tag for _, tag in candidates}) > 1:
        modules = " or ".join(module.module_name for module, _ in candidates)
        raise TypeError(f"{cls.__name__} is in several namespaces: call the function of {modules}")
    for module, tag in candidates:
        return module, tag or ""
    if is_generic(document, "DerivedElement"):
        return _imported_element(schemas, document.qname)
    return None


def _imported_element(schemas: SchemaSet, tag: str) -> tuple[SchemaModule, str] | None:
    """Finds a global element among the schemas whose classes the program has imported."""
    for module in schemas.schema_modules:
        if tag in module.tags and f"{module.module_name}.bindings" in sys.modules:
            return module, tag
    return None


def _undeclared_root(schemas: SchemaSet, document: Any) -> tuple[SchemaModule, str] | None:
    if not is_generic(document, "AnyElement") or XSI_TYPE not in document.attributes:
        return None
    from .undeclared_roots import module_for_type

    module = module_for_type(schemas.schema_modules, document.qname, document.attributes[XSI_TYPE])
    return (module, document.qname) if module else None


def _elements(module: SchemaModule, found: ClassMap) -> ClassElements:
    from .fragments import ClassElements

    key = (module, found.name)
    if key not in _CLASS_ELEMENTS:
        _CLASS_ELEMENTS[key] = ClassElements(module, found)
    return _CLASS_ELEMENTS[key]


def _no_document(schemas: SchemaSet, cls: type) -> TypeError:
    roots = ", ".join(map(local_name, schemas.roots))
    return TypeError(f"{cls.__name__} is not the class of a document ({roots})")
