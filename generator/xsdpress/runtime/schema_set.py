"""Chooses the schema that a document belongs to, and validates the document against it."""

from __future__ import annotations

import copy
from collections.abc import Iterable
from functools import cached_property
from typing import Self

from .findings import ValidationReport
from .language import Translator
from .schema_module import SchemaModule
from .xml.names import XSI_TYPE, resolve_qname
from .xml.parsing import DEFAULT_LIMITS, Limits, Node, Parsed


class SchemaSet:
    """The schemas whose documents are accepted."""

    def __init__(self, schema_modules: tuple[SchemaModule, ...]) -> None:
        self.schema_modules = schema_modules
        #: With those that a narrower view leaves out, to say where a document does belong.
        self.all_schema_modules = schema_modules

    def with_only(self, schema_modules: Iterable[SchemaModule]) -> Self:
        """A view that accepts the documents of just these schemas."""
        view = copy.copy(self)
        view.schema_modules = tuple(schema_modules)
        return view

    @cached_property
    def entities(self) -> dict[str, str]:
        """By name, the character entities that a document may use without declaring them."""
        return {}

    @property
    def roots(self) -> list[str]:
        """The tags of every kind of document."""
        return [tag for module in self.schema_modules for tag in module.roots]

    def rivals_for(self, tag: str) -> list[SchemaModule]:
        """The schemas with a document of that tag if there are several, such as two versions."""
        found = [module for module in self.schema_modules if tag in module.roots]
        return found if len(found) > 1 else []

    def schema_module_of(self, tag: str) -> SchemaModule | None:
        """The first schema with a document of that tag, or else with such a global element."""
        declaring = [module for module in self.schema_modules if tag in module.tags]
        for module in declaring:
            if tag in module.roots:
                return module
        return next(iter(declaring), None)

    def schema_module_for(self, root: Node) -> SchemaModule | None:
        """The schema of a document, by its root's name or else by its xsi:type."""
        if rivals := self.rivals_for(str(root.tag)):
            return _best_fit(rivals, root)
        module = self.schema_module_of(str(root.tag))
        if module is None and (type_name := root.get(XSI_TYPE)):
            from .undeclared_roots import module_for_type

            type_name = resolve_qname(root, type_name)
            module = module_for_type(self.schema_modules, str(root.tag), type_name)
        return module

    def check(
        self,
        parsed: Parsed,
        file: str,
        t: Translator,
        limits: Limits,
        *,
        lines: bool = True,
        strays: bool = True,
    ) -> tuple[SchemaModule | None, ValidationReport]:
        """Validates against the XSD alone. The schema is None unless the document is valid.

        `strays` is as for `Validator.faults`.
        """
        module = self.schema_module_for(parsed.root)
        if module is None:
            from .validation.diagnosis import unknown_root

            finding = unknown_root(parsed, self.schema_modules, self.all_schema_modules, t, file)
            return None, ValidationReport((finding,))
        errors = module.validator.faults(
            parsed.root, limits.max_findings + 1, data=parsed.data, strays=strays
        )
        if not errors:
            return module, ValidationReport()
        from .validation.diagnosis import diagnose

        limit, validate = limits.max_findings, module.validator.faults
        report = diagnose(
            module.schema, parsed, errors, t, file, limit, lines=lines, validate=validate
        )
        return None, report


def _best_fit(rivals: list[SchemaModule], root: Node) -> SchemaModule:
    """The first schema that accepts the document, or else the one that finds the fewest faults."""
    counts = {}
    for module in rivals:
        counts[module] = len(module.validator.faults(root, DEFAULT_LIMITS.max_findings))
        if not counts[module]:
            break
    return min(counts, key=counts.__getitem__)
