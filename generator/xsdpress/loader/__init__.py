"""Reads an XSD into the immutable model that `runtime.schema.model` defines."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from ..i18n.catalogues import Catalogues
from ..project.config import SchemaConfig
from ..rebuild_cache import NO_CACHE, RebuildCache
from ..runtime.schema.model import Schema
from ..runtime.validation.validator import Bundle, Validator
from .compile import compile_sources
from .keys import Origin
from .libxml2_gaps import counted_tags, id_attributes, reference_tags
from .model_builder import ModelBuilder
from .sources import collect_sources
from .suspects import childless_tags, lenient_fields, suspect_tags, suspect_texts
from .translated_xsd import TranslatedComponent, multilingual_files


@dataclass(frozen=True)
class Model:
    """A loaded schema: its components, its files and its validator."""

    schema: Schema
    bundle: Bundle
    validator: Validator
    #: The schema's files on disk, the entry file first.
    paths: tuple[Path, ...]
    translated: tuple[TranslatedComponent, ...]
    #: By the key of a complex type: its file in the bundle, and its position in document order.
    type_positions: Mapping[str, tuple[str, int]]
    #: By key, for all but the built-in components.
    origins: Mapping[str, Origin]
    #: What the maintainer should know about how it was compiled.
    warnings: tuple[str, ...] = ()
    #: The files that were chosen for its URLs.
    notes: tuple[str, ...] = ()
    are_roots_guessed: bool = False
    #: Those of the documentation in its files.
    languages: tuple[str, ...] = ()

    def multilingual_files(self) -> dict[str, bytes]:
        """Returns the bundle's files, with every current translation inline."""
        return multilingual_files(self.bundle, self.translated)


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """The settings that affect how a schema is read."""

    #: Local names of the document elements; when empty they are worked out.
    roots: Sequence[str] = ()
    #: Local files for URLs in schemaLocation and for namespaces imported with no location.
    locations: Mapping[str, Path] = field(default_factory=dict)
    #: The language of documentation with no xml:lang.
    language: str | None = None
    #: Schemas that the entry does not import, for its wildcards and xsi:type.
    add_ons: Sequence[Path] = ()
    #: Where copies of what it imports by URL are looked for; by default the entry's folder.
    folder: Path | None = None

    @classmethod
    def of(cls, schema: SchemaConfig, locations: Mapping[str, Path]) -> ReadOptions:
        is_in_family = schema.family and schema.file.is_relative_to(schema.family)
        return cls(
            roots=schema.roots,
            locations=locations,
            language=schema.language,
            add_ons=schema.add_ons,
            folder=schema.family if is_in_family else None,
        )


def read_model(
    path: Path,
    options: ReadOptions | None = None,
    catalogues: Catalogues | None = None,
    cache: RebuildCache = NO_CACHE,
) -> Model:
    """Loads an XSD. Raises InputError unless it is a complete, correct schema."""
    options = options or ReadOptions()
    collect = partial(collect_sources, path, options.locations, options.add_ons, options.folder)
    gathered = cache.untranslated.get(("sources", path, *options.add_ons), collect)
    sources = gathered.files
    bundle, compiled, libxml2, warnings = cache.untranslated.get(
        ("compiled", path, *options.add_ons), partial(compile_sources, sources)
    )
    builder = ModelBuilder(compiled, sources, catalogues or Catalogues(), options.language)
    schema = builder.schema(options.roots)
    messages = tuple(tag for tag in gathered.messages if tag in schema.elements)
    if messages and not options.roots:
        schema = replace(schema, roots=messages)
    bundle = replace(
        bundle,
        reference_tags=reference_tags(schema),
        id_attributes=id_attributes(schema),
        counted_tags=counted_tags(schema, bundle),
        suspect_tags=suspect_tags(schema, bundle),
        childless_tags=childless_tags(schema),
        suspect_texts=suspect_texts(schema),
        lenient_fields=lenient_fields(schema),
    )
    paths = tuple(dict.fromkeys(source.path for source in sources.values() if source.path))
    validator = Validator(bundle, lambda: schema, libxml2)
    translated = tuple(builder.annotations.translated)
    if not schema.elements and not options.folder:
        warnings += (f"{path}: the schema has no global element, so it describes no document",)
    positions, origins = builder.type_positions, builder.origins()
    return Model(
        schema,
        bundle,
        validator,
        paths,
        translated,
        positions,
        origins,
        warnings=(*gathered.warnings, *warnings),
        notes=gathered.notes,
        are_roots_guessed=not options.roots and not messages,
        languages=builder.annotations.documented_languages,
    )
