"""One schema of a package. Each of its parts is loaded when it is first needed."""

from __future__ import annotations

import json
import sys
from functools import cached_property
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

from .binding.reader import Reader, UnreadableValue
from .garbage import collector_paused
from .resources import Resource
from .rules import Rule, rules_in
from .storage import SHARED, from_family_json, from_json
from .validation.bundle import Bundle, LenientFields
from .validation.validator import Validator
from .xml.parsing import Limits, Parsed

if TYPE_CHECKING:
    from .binding.locating import Locator
    from .binding.mapping import Binding, Child
    from .binding.writer import Writer
    from .output.options import OutputOptions
    from .schema.model import Schema

_MOST_WRITERS = 64


def allow_depth(limits: Limits, calls_per_level: int = 6) -> None:
    """Raises Python's recursion limit so that the deepest document allowed can be handled."""
    needed = limits.max_depth * calls_per_level
    if needed > sys.getrecursionlimit():
        sys.setrecursionlimit(needed + 500)


class SchemaModule:
    """The model, bindings, validator, rules and samples of one schema."""

    def __init__(self, package: str, folder: Resource, index: dict[str, Any]) -> None:
        #: The schema's module in the package; empty when the package has just the one.
        self.name: str = index["name"]
        self.module_name = f"{package}.{self.name}" if self.name else package
        self.folder = folder / self.name
        #: The tags of its documents, and of all its global elements.
        self.roots: tuple[str, ...] = tuple(index["roots"])
        self.tags = frozenset(index["tags"])
        self._index = index
        self._package_folder = folder
        #: The root element, in a view for a fragment.
        self.fragment: Child | None = None
        self._writers: dict[tuple[str, frozenset[str], bool], Writer] = {}

    @cached_property
    def output(self) -> OutputOptions:
        """The options of writing that the package was built with."""
        from .output.options import OutputOptions

        return OutputOptions().updated(self._index.get("output", {}))

    @cached_property
    def schema(self) -> Schema:
        found: Schema = self._stored("_model.json")
        return found

    @cached_property
    def binding(self) -> Binding:
        found: Binding = self._stored("_binding.json")
        return found

    def _stored(self, name: str) -> Any:
        data = (self.folder / name).read_bytes()
        if family := self._index.get("family"):
            shared = (self._package_folder / SHARED / name).read_bytes()
            return from_family_json(data, shared, family["namespace"])
        return from_json(data)

    @cached_property
    def validator(self) -> Validator:
        index = self._index
        folder = self.folder / "xsd"
        if "family" in index:
            folder = self._package_folder / index["family"]["xsd"]
        bundle = Bundle(
            entry=index["files"][0],
            files={name: (folder / name).read_bytes() for name in index["files"]},
            engine=index["engine"],
            reference_tags=tuple(index["reference_tags"]),
            id_attributes=tuple(index["id_attributes"]),
            counted_tags=tuple(index["counted_tags"]),
            suspect_tags=tuple(index["suspect_tags"]),
            childless_tags=tuple(index["childless_tags"]),
            suspect_texts=tuple(index["suspect_texts"]),
            lenient_fields=tuple(LenientFields(*fields) for fields in index["lenient_fields"]),
            has_wide_sequences="has_wide_sequences" in index,
        )
        return Validator(bundle, lambda: self.schema)

    @cached_property
    def bindings(self) -> ModuleType:
        return import_module(f"{self.module_name}.bindings")

    def authored(self, name: str) -> ModuleType | None:
        """The `rules` or `helpers` module that was beside the schema, if any."""
        if name not in self._index["modules"]:
            return None
        return import_module(f"{self.module_name}.{name}")

    @cached_property
    def rules(self) -> tuple[Rule, ...]:
        module = self.authored("rules")
        return rules_in(module) if module else ()

    @cached_property
    def samples(self) -> dict[str, dict[str, Resource]]:
        """The shipped samples, by the tag of their root and then by kind or scenario name."""
        listed = json.loads((self.folder / "samples" / "_index.json").read_bytes())
        return {
            tag: {kind: self.folder / "samples" / name for kind, name in files.items()}
            for tag, files in listed.items()
        }

    @cached_property
    def reader(self) -> Reader:
        return Reader(self.binding, self.bindings, lambda: self.schema)

    def read(self, parsed: Parsed, limits: Limits) -> Any:
        """The objects of a valid document."""
        allow_depth(limits)
        try:
            with collector_paused(len(parsed.data)):
                return self.reader.read(parsed.root, self.fragment)
        except UnreadableValue as refusal:
            from .validation.diagnosis.positions import Positions

            places = Positions(self.schema, parsed)
            refusal.line = places.line(refusal.node)
            refusal.path = places.path(refusal.node)
            raise

    @cached_property
    def locator(self) -> Locator:
        from .binding.locating import Locator

        return Locator(self.binding, self.bindings)

    def writer(self, default_namespace: str, reserved: frozenset[str], *, converts: bool) -> Writer:
        """The writer for a default namespace, which keeps clear of the `reserved` prefixes."""
        from .binding.prefixes import WriterPrefixes
        from .binding.writer import Writer

        key = (default_namespace, reserved, converts)
        writer = self._writers.get(key)
        if writer is None:
            prefixes = WriterPrefixes(self.binding, default_namespace, reserved)
            writer = Writer(
                self.binding, self.bindings, prefixes, lambda: self.schema, converts=converts
            )
            # Documents choose their own prefixes, so there is no end to the possible keys.
            if len(self._writers) >= _MOST_WRITERS:
                self._writers = {}
            self._writers[key] = writer
        return writer
