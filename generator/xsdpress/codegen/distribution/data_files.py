"""The data that a package carries: models, mappings, samples and XSDs. A family's is kept once."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Callable, Mapping, Sequence

from ...project.context import BuildContext, Files, SchemaContext, in_folder, merged_folders
from ...runtime.storage import OWN_NAMESPACE, REFERENCE, SHARED, namespace_in_json, to_json

_STORED: dict[str, Callable[[SchemaContext], object]] = {
    "_model.json": lambda schema: schema.model.schema,
    "_binding.json": lambda schema: schema.plan.binding,
}


def json_file(value: object) -> bytes:
    return (json.dumps(value, ensure_ascii=False, indent=1) + "\n").encode()


def data_files(context: BuildContext) -> tuple[Files, list[dict[str, object]]]:
    """Returns the files, and for each schema what the package's index must say of them."""
    family = [schema for schema in context.schemas if schema.config.family]
    files, xsd_folders = merged_folders("xsd", [schema.model.bundle.files for schema in family])
    for name, stored in _STORED.items():
        files |= _without_repeats(name, family, [to_json(stored(schema)) for schema in family])
    files["_entities.json"] = json_file(context.entities)
    entries: list[dict[str, object]] = []
    for schema in context.schemas:
        own = _samples(schema)
        if schema.config.family:
            namespace = schema.model.schema.namespace
            entries.append({"family": {"xsd": xsd_folders.pop(0), "namespace": namespace}})
        else:
            entries.append({})
            own |= {name: to_json(stored(schema)) for name, stored in _STORED.items()}
            own |= in_folder("xsd", schema.model.bundle.files)
        files |= in_folder(schema.config.name, own)
    return files, entries


def _samples(schema: SchemaContext) -> Files:
    listed: dict[str, dict[str, str]] = {}
    files = {}
    for sample in schema.samples.documents:
        listed.setdefault(sample.root, {})[sample.kind] = sample.file
        files[sample.file] = sample.data
    return in_folder("samples", {"_index.json": json_file(listed), **files})


def _without_repeats(name: str, family: Sequence[SchemaContext], texts: Sequence[bytes]) -> Files:
    """Moves each table entry that several schemas have to a shared file, leaving a reference."""
    if not family:
        return {}
    all_lines = []
    for schema, text in zip(family, texts, strict=True):
        own = namespace_in_json(schema.model.schema.namespace)
        all_lines.append(text.replace(own, OWN_NAMESPACE).splitlines())
    counts = Counter(entry for lines in all_lines for entry in _entries(lines) if entry)
    shared = [entry for entry, count in counts.items() if count > 1]
    line_numbers = {entry: number for number, entry in enumerate(shared, 1)}
    files = {f"{SHARED}/{name}": b"{\n" + b",\n".join(shared) + b"\n}\n"}
    for schema, lines in zip(family, all_lines, strict=True):
        files[f"{schema.config.name}/{name}"] = _with_references(lines, line_numbers)
    return files


def _entries(lines: list[bytes]) -> list[bytes]:
    """Returns the whole `"key":value` on each line of `to_json`, or nothing where there is none."""
    entries = []
    for line in lines[:-1]:
        is_entry = line.startswith(b'"') and not line.endswith(b"{")
        entries.append(line.removesuffix(b",") if is_entry else b"")
    return [*entries, b""]


def _with_references(lines: list[bytes], line_numbers: Mapping[bytes, int]) -> bytes:
    """Replaces each run of lines that follow each other in the shared file with one reference."""
    written: list[bytes] = []
    start = end = 0
    for line, entry in zip(lines, _entries(lines), strict=True):
        number = line_numbers.get(entry)
        if number is None:
            written.append(line)
            end = 0
            continue
        if number == end:
            written.pop()
        else:
            start = number
        end = number + 1
        written.append(REFERENCE % (start, end) + line.removeprefix(entry))
    return b"\n".join(written) + b"\n"
