"""Pairs the namespaces of two schemas, and reads the old schema as if it had the new ones."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from xml.sax.saxutils import escape

from ...loader import Model, ReadOptions, read_model
from ...runtime.files import errors_naming
from ...runtime.schema.model import Schema
from ...runtime.xml.names import clark, local_name, namespace_of

_VERSION = re.compile(r"[/:._-]?[vV]?\d+([._/-]\d+)*")
_NAMESPACE_ATTRIBUTE = re.compile(
    r'(\s(?:xmlns(?::[^\s=]+)?|targetNamespace|namespace|notNamespace|xpathDefaultNamespace)=")'
    r'([^"]*)'
)


def is_other_version(one: str, other: str) -> bool:
    return _VERSION.sub("", one) == _VERSION.sub("", other)


def successors(old: Schema, new: Schema) -> dict[str, str]:
    """For each namespace that is gone, the new one that clearly stands in its place."""
    gone = [namespace for namespace in old.prefixes if namespace not in new.prefixes]
    added = [namespace for namespace in new.prefixes if namespace not in old.prefixes]
    moves = {}
    if old.namespace in gone and new.namespace in added:
        moves[old.namespace] = new.namespace
        gone.remove(old.namespace)
        added.remove(new.namespace)
    for namespace in gone:
        candidates = [other for other in added if is_other_version(namespace, other)]
        old_versions = [other for other in gone if is_other_version(namespace, other)]
        if len(candidates) == 1 and len(old_versions) == 1:
            moves[namespace] = candidates[0]
    return moves


def moved_tag(tag: str, namespaces: Mapping[str, str]) -> str:
    namespace = namespace_of(tag)
    return clark(namespaces.get(namespace, namespace), local_name(tag))


def with_namespaces(model: Model, namespaces: Mapping[str, str]) -> Model:
    """The model of a copy of the schema's files, with some namespaces replaced."""
    if not namespaces:
        return model
    escaped = {_escaped(old): _escaped(new) for old, new in namespaces.items()}

    def rename(attribute: re.Match[str]) -> str:
        return attribute[1] + re.sub(r"\S+", lambda uri: escaped.get(uri[0], uri[0]), attribute[2])

    options = ReadOptions(
        roots=[moved_tag(tag, namespaces) for tag in model.schema.roots],
        language=model.schema.language,
    )
    with TemporaryDirectory() as folder:
        for name, data in model.bundle.files.items():
            copy = Path(folder, name)
            with errors_naming(copy):
                copy.write_bytes(_NAMESPACE_ATTRIBUTE.sub(rename, data.decode()).encode())
        return replace(read_model(Path(folder, model.bundle.entry), options), paths=model.paths)


def _escaped(namespace: str) -> str:
    return escape(namespace, {'"': "&quot;"})
