"""Gathers the files that the site offers: the schema, the samples and the documents that fail."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import PurePosixPath

from ...project.archives import archive
from ...project.context import BuildContext, Files, SchemaContext, merged_folders
from ..model.failing_examples import example_file
from ..model.reference import Reference

#: A schema of more files than this is offered only as an archive.
_MOST_SEPARATE_FILES = 4


@dataclass(frozen=True)
class Downloads:
    """The files offered for one schema, by path inside its folder of downloads."""

    files: Files
    entry: str
    schema: list[str]
    counter_examples: list[str]


class FamilyDownloads:
    """The XSDs of the schemas that are in a family, each file just once in one archive."""

    def __init__(self, context: BuildContext) -> None:
        family = [schema for schema in context.schemas if schema.config.family]
        sets = [schema.model.multilingual_files() for schema in family]
        files, folders = merged_folders("xsd", sets)
        #: By path from the folder of a schema's downloads.
        self.offered = {f"../{context.config.package}-xsd.zip": archive(files, compressed=True)}
        #: By module, the path of its entry file inside the archive.
        self.entries = {}
        for schema, folder in zip(family, folders, strict=True):
            self.entries[schema.module] = f"{folder}/{schema.model.bundle.entry}"


def _schema_files(schema_context: SchemaContext) -> Files:
    schema, entry = schema_context.model.multilingual_files(), schema_context.model.bundle.entry
    offered: Files = {}
    if len(schema) > 1:
        offered[f"{PurePosixPath(entry).stem}-xsd.zip"] = archive(schema)
    if len(schema) <= _MOST_SEPARATE_FILES:
        offered |= {f"schema/{name}": data for name, data in schema.items()}
    return offered


def gather(reference: Reference, family: FamilyDownloads) -> Downloads:
    schema_context = reference.schema_context
    entry = schema_context.model.bundle.entry
    if reference.is_common:
        return Downloads({}, entry, [], [])
    if schema_context.config.family:
        offered, entry = family.offered, family.entries[schema_context.module]
    else:
        offered = _schema_files(schema_context)
    invalid = schema_context.samples.counter_examples
    counter = {"counter-examples.zip": archive(invalid)} if invalid else {}
    counter |= {name: data for name, data in invalid.items() if name.endswith("manifest.json")}
    samples = {f"samples/{one.file}": one.data for one in schema_context.samples.documents}
    failing = {example_file(one): one.example.data for one in schema_context.rules if one.example}
    return Downloads(offered | counter | samples | failing, entry, list(offered), list(counter))
