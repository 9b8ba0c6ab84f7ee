"""The data that a package carries: models, mappings, samples and XSDs. A family's is kept once."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Callable, Sequence
from hashlib import sha256

from ...project.context import BuildContext, Files, SchemaContext, in_folder, merged_folders
from ...runtime.storage import OWN_NAMESPACE, REFERENCE, SHARED, namespace_in_json, to_json

_STORED: dict[str, Callable[[SchemaContext], object]] = {
    "_model.json": lambda schema: schema.model.schema,
    "_binding.json": lambda schema: schema.plan.binding,
}
#: Starts the value of a table's entry that is a component. `to_json` gives each a line.
_COMPONENT = b'{"$":'


def json_file(value: object) -> bytes:
    return (json.dumps(value, ensure_ascii=False, indent=1) + "\n").encode()


def data_files(context: BuildContext) -> tuple[Files, list[dict[str, object]]]:
    """Returns the files, and for each schema what the package's index must say of them."""
    family = [schema for schema in context.schemas if schema.config.family]
    files, xsd_folders = merged_folders("xsd", [schema.model.bundle.files for schema in family])
    for name, stored in _STORED.items():
        files |= _without_repeats(name, family, [to_json(stored(schema)) for schema in family])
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
    """Moves each component that several schemas have to a shared file, leaving a reference."""
    if not family:
        return {}
    all_lines = []
    for schema, text in zip(family, texts, strict=True):
        own = namespace_in_json(schema.model.schema.namespace)
        all_lines.append(text.replace(own, OWN_NAMESPACE).split(b"\n"))
    components = [list(map(_component, lines)) for lines in all_lines]
    counts = Counter(component for found in components for component in found if component)
    digests = {one: sha256(one).hexdigest()[:12].encode() for one in counts if counts[one] > 1}
    shared = (b'\n"%s":%s' % (digest, component) for component, digest in digests.items())
    files = {f"{SHARED}/{name}": b"{" + b",".join(shared) + b"\n}\n"}
    for schema, lines, found in zip(family, all_lines, components, strict=True):
        for index, component in enumerate(found):
            if component in digests:
                key = lines[index].partition(_COMPONENT)[0]
                comma = b"," if lines[index].endswith(b",") else b""
                lines[index] = b'%s{"%s":"%s"}%s' % (
                    key,
                    REFERENCE.encode(),
                    digests[component],
                    comma,
                )
        files[f"{schema.config.name}/{name}"] = b"\n".join(lines)
    return files


def _component(line: bytes) -> bytes:
    """Returns the value on a line of `to_json`, if it is a type, a declaration or a class."""
    key, mark, rest = line.partition(_COMPONENT)
    is_entry = mark and key.endswith(b'":') and not rest.startswith(b'"Text"')
    return mark + rest.removesuffix(b",") if is_entry else b""
