"""Finds what a `:::` line or a link asks for."""

from __future__ import annotations

from ...project.context import Sample
from ...runtime.schema.field_paths import members, resolve
from ...runtime.schema.model import Attribute
from ...runtime.xml.names import local_name
from ..model.examples import SampleReader, fullest_first
from ..model.reference import FieldDoc, Reference
from ..model.snippets import snippet
from ..model.urls import without_positions
from .page import Embed
from .spelling import did_you_mean

_EXAMPLE_LINES = 120


class Unresolved(Exception):
    """A page asks for something that is not there."""


def field_at(reference: Reference, path: str) -> FieldDoc:
    located = resolve(reference.schema, path)
    if not located:
        raise Unresolved(f"there is no field {path}{_nearest(reference, path)}")
    entries = list(filter(None, map(reference.find_field, located)))
    if not entries:
        raise Unresolved(f"{path} is not part of any of the configured roots")
    return min(entries, key=lambda entry: not entry.is_primary)


def _nearest(reference: Reference, path: str) -> str:
    """A suggestion for the first step of a path that leads nowhere."""
    schema = reference.schema
    above, _, last = path.rstrip("/").rpartition("/")
    if not above:
        known = reference.roots if path.startswith("/") else reference.fields()
        return did_you_mean(last, {entry.field.name for entry in known})
    parents = resolve(schema, above)
    if not parents:
        return _nearest(reference, above)
    names = set()
    for parent in parents:
        for member in members(schema, parent.field.type):
            prefix = "@" if isinstance(member.field, Attribute) else ""
            names.add(prefix + member.field.name)
    return did_you_mean(last, names)


def sample_named(reference: Reference, file: str) -> Sample:
    samples = {sample.file: sample for sample in reference.schema_context.samples.documents}
    if file not in samples:
        raise Unresolved(f"there is no sample {file}. There are: {', '.join(samples) or 'none'}")
    return samples[file]


def embed(reference: Reference, line: str) -> Embed:
    match line.split():
        case ["rules"]:
            if not reference.schema_context.rules:
                raise Unresolved("the schema has no rules")
            return Embed(kind="rules")
        case ["workbook"]:
            return Embed(kind="workbook")
        case ["install"]:
            return Embed(kind="install")
        case ["sample", file]:
            sample = sample_named(reference, file)
            return Embed(
                kind="sample",
                sample=sample,
                xml=sample.data.decode().rstrip(),
                has_placeholders=file in reference.samples_with_placeholders,
            )
        case ["fields", path]:
            if not (section := field_at(reference, path).section):
                raise Unresolved(f"{path} has no fields of its own")
            return Embed(kind="fields", section=section, path=without_positions(path))
        case ["codes", path]:
            if not (code_lists := field_at(reference, path).code_lists):
                raise Unresolved(f"{path} has no code list")
            return Embed(kind="codes", code_lists=tuple(code_lists))
        case ["example", path]:
            entry = field_at(reference, path)
            is_invented = entry.is_placeholder or (entry.section and entry.section.has_placeholders)
            xml = _example(reference, path)
            return Embed(kind="example", xml=xml, has_placeholders=bool(is_invented))
    raise Unresolved(
        f'"::: {line}" is none of: fields PATH, codes PATH, example PATH, sample FILE, rules,'
        " workbook, install"
    )


def _example(reference: Reference, path: str) -> str:
    entry = field_at(reference, path)
    reader = SampleReader(reference)
    # A type may be used in several places, and the path says which of them is meant.
    steps = [step.partition("[")[0] for step in path.strip("/").split("/")][::-1]
    for sample in fullest_first(reference.schema_context.samples.documents):
        for node, found, _ in reader.walk(sample):
            if found is entry:
                names = [local_name(str(one.tag)) for one in (node, *node.iterancestors())]
                if names[: len(steps)] == steps:
                    return snippet(node, _EXAMPLE_LINES, namespaces=len(names) == 1)
    if not entry.example:
        raise Unresolved(f"no sample has {path}, and it has no example value")
    return entry.example
