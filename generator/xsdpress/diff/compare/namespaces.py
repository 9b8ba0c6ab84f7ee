"""Pairs the namespaces of two schemas, and reads the old one as if it had the new ones."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from xml.sax.saxutils import escape

from ...loader import Model, ReadOptions, read_model
from ...runtime.schema.model import Schema
from ...runtime.xml.names import clark, local_name, namespace_of

_VERSION = re.compile(r"[/:._-]?[vV]?\d+([._/-]\d+)*")
_NAMING = re.compile(
    r'(\s(?:xmlns(?::[^\s=]+)?|targetNamespace|namespace|notNamespace|xpathDefaultNamespace)=")'
    r'([^"]*)'
)


def is_other_version(one: str, other: str) -> bool:
    return _VERSION.sub("", one) == _VERSION.sub("", other)


def successors(old: Schema, new: Schema) -> dict[str, str]:
    """For each namespace that is gone, the new one that clearly stands in its place."""
    gone = [namespace for namespace in old.prefixes if namespace not in new.prefixes]
    fresh = [namespace for namespace in new.prefixes if namespace not in old.prefixes]
    found = {}
    if old.namespace in gone and new.namespace in fresh:
        found[gone.pop(gone.index(old.namespace))] = fresh.pop(fresh.index(new.namespace))
    for namespace in gone:
        heirs = [other for other in fresh if is_other_version(namespace, other)]
        if len(heirs) == sum(is_other_version(namespace, other) for other in gone) == 1:
            found[namespace] = heirs[0]
    return found


def moved_tag(tag: str, namespaces: Mapping[str, str]) -> str:
    namespace = namespace_of(tag)
    return clark(namespaces.get(namespace, namespace), local_name(tag))


def moved(model: Model, namespaces: Mapping[str, str]) -> Model:
    if not namespaces:
        return model
    spelled = {_spelled(old): _spelled(new) for old, new in namespaces.items()}

    def rename(attribute: re.Match[str]) -> str:
        return attribute[1] + re.sub(r"\S+", lambda uri: spelled.get(uri[0], uri[0]), attribute[2])

    options = ReadOptions(
        roots=[moved_tag(tag, namespaces) for tag in model.schema.roots],
        language=model.schema.language,
    )
    with TemporaryDirectory() as folder:
        for name, data in model.bundle.files.items():
            Path(folder, name).write_bytes(_NAMING.sub(rename, data.decode()).encode())
        return replace(read_model(Path(folder, model.bundle.entry), options), paths=model.paths)


def _spelled(namespace: str) -> str:
    return escape(namespace, {'"': "&quot;"})
