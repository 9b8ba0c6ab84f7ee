"""Compiles a schema strictly, and settles its XSD version and the engine that validates it."""

from __future__ import annotations

import re
import traceback
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, Literal, NamedTuple

from lxml import etree
from xmlschema import XMLSchemaException, XsdComponent

from ..errors import InputError
from ..runtime.validation.bundle import BASE_URL, Bundle
from ..runtime.validation.engines.libxml2_compiling import LIBXML2_BASE_URL, compile_libxml2
from ..runtime.validation.schema_rewrites import has_prohibited_particles, rewritten
from ..runtime.xml.names import XS
from .components import check_components, read_components
from .determinism import ambiguity_message, is_ambiguity
from .group_expansion import check_expansion, has_wide_sequences
from .schema_file import SchemaFile

_VERSIONING = "http://www.w3.org/2007/XMLSchema-versioning"
_NEW_IN_1_1 = (
    "assert", "assertion", "alternative", "override",
    "openContent", "defaultOpenContent", "explicitTimezone",
)  # fmt: skip
#: The attributes of XSD 1.1 that libxml2 ignores. It refuses the others.
_IGNORED_BY_LIBXML2 = "@defaultAttributes | @xpathDefaultNamespace"

Sources = Mapping[str, SchemaFile]


class CompiledSources(NamedTuple):
    """A schema that an engine has accepted."""

    bundle: Bundle
    #: xmlschema's components.
    components: Any
    #: libxml2's, if that is the engine and this is the form of the schema that it validates with.
    libxml2: etree.XMLSchema | None = None
    warnings: tuple[str, ...] = ()


def compile_sources(sources: Sources) -> CompiledSources:
    """Compiles with the fastest engine that accepts the schema, or raises InputError.

    On a broken schema xmlschema raises much else than its own exceptions.
    """
    check_expansion(sources)
    entry = next(iter(sources))
    files = {name: file.serialise() for name, file in sources.items()}
    bundle = Bundle(entry=entry, files=files, has_wide_sequences=has_wide_sequences(sources))
    engines: list[Literal["xmlschema-1.0", "xmlschema-1.1"]] = ["xmlschema-1.1"]
    first_error = None
    refusal = None
    if _excludes_1_1(sources[entry]):
        engines = []
    if not engines or not any(map(_uses_1_1, sources.values())):
        try:
            libxml2 = _compile_for_validating(bundle)
            # libxml2 has checked it in a fraction of the time that xmlschema would take.
            return CompiledSources(bundle, read_components(bundle), libxml2)
        except etree.XMLSchemaParseError as error:
            refusal = first_error = _libxml2_error(error, bundle, sources)
        except MemoryError:
            raise
        except Exception:
            pass  # The strict compilation below gives the place.
        # libxml2 refuses some correct schemas, and XSD 1.1 allows more even with no new element.
        engines.insert(0, "xmlschema-1.0")
    for engine in engines:
        bundle = replace(bundle, engine=engine)
        try:
            components = check_components(bundle)
        except MemoryError:
            raise
        except Exception as error:
            # xmlschema knows which child makes a content model ambiguous, and libxml2 does not.
            if first_error is None or (is_ambiguity(error) and "determinist" in first_error.cause):
                first_error = _xmlschema_error(error, sources)
            continue
        warnings = (_change_of_engine(refusal, engine),) if refusal else ()
        return CompiledSources(bundle, components, warnings=warnings)
    assert first_error is not None
    raise first_error


def _compile_for_validating(bundle: Bundle) -> etree.XMLSchema | None:
    """Has libxml2 check the schema, if possible in the form that validates: one compilation less.

    That form lacks the particles with maxOccurs="0", and so the errors in them.
    """
    if not any(map(has_prohibited_particles, bundle.files.values())):
        with suppress(etree.XMLSchemaParseError):
            return compile_libxml2(rewritten(bundle))
    compile_libxml2(bundle)
    return None


def _change_of_engine(refusal: InputError, engine: str) -> str:
    version = ".".join(map(str, etree.LIBXML_VERSION))
    return (
        f"{str(refusal).rstrip('.')}. That is what libxml2 {version} (lxml {etree.__version__})"
        f" says. xmlschema accepts the schema as XSD {engine.removeprefix('xmlschema-')}, so the"
        " package will need xmlschema and may validate far more slowly."
    )


def _excludes_1_1(file: SchemaFile) -> bool:
    """Whether the file says that it is XSD 1.0. A processor of 1.1 would take it as empty."""
    return bool(file.root.xpath("@vc:maxVersion[. <= 1.1]", namespaces={"vc": _VERSIONING}))


def _uses_1_1(file: SchemaFile) -> bool:
    if _excludes_1_1(file):
        return False
    tags = [f"{{{XS}}}{name}" for name in _NEW_IN_1_1]
    if next(file.root.iter(*tags), None) is not None:
        return True
    namespaces = {"vc": _VERSIONING, "xs": XS}
    return bool(file.root.xpath(f"//@vc:* | {_IGNORED_BY_LIBXML2}", namespaces=namespaces))


def _libxml2_error(
    error: etree.XMLSchemaParseError, bundle: Bundle, sources: Sources
) -> InputError:
    logged = next(iter(error.error_log.filter_from_errors()), None)
    if logged is None:
        return _error_at(sources, bundle.entry, None, str(error))
    name = (logged.filename or "").removeprefix(LIBXML2_BASE_URL)
    if name not in sources:
        return _error_at(sources, bundle.entry, None, logged.message)
    # libxml2 read the bundle's copy, whose lines are not those of the user's file.
    for index, node in enumerate(etree.fromstring(bundle.files[name]).iter("*")):
        if node.sourceline == logged.line:
            return _error_at(sources, name, index, logged.message)
    return _error_at(sources, name, None, logged.message)


def _xmlschema_error(error: Exception, sources: Sources) -> InputError:
    source = getattr(error, "source", None)
    elem = getattr(error, "elem", None)
    message = str(getattr(error, "reason", None) or getattr(error, "message", error))
    if not isinstance(error, XMLSchemaException):
        message = f"xmlschema fails on this definition, so it is not supported ({message})"
        for frame, _ in traceback.walk_tb(error.__traceback__):
            if isinstance(component := frame.f_locals.get("self"), XsdComponent):
                source, elem = component.schema.source, component.elem
                break
    name = (getattr(source, "url", None) or "").removeprefix(BASE_URL)
    if source is None or name not in sources:
        return _error_at(sources, next(iter(sources)), None, message)
    index = next((i for i, node in enumerate(source.root.iter()) if node is elem), None)
    if is_ambiguity(error):
        group = None if index is None else list(sources[name].root.iter("*"))[index]
        message = ambiguity_message(error, group)
    return _error_at(sources, name, index, message)


def _error_at(sources: Sources, name: str, index: int | None, message: str) -> InputError:
    """Makes an error at an element of the file `name`, given by its index in document order."""
    file = sources[name]
    line = None if index is None else file.lines()[index]
    message = message.replace(f"{{{XS}}}", "xs:").replace(BASE_URL, "")
    message = message.replace(LIBXML2_BASE_URL, "").strip()
    for namespace in _unlocated_imports(sources):
        if namespace in message:
            message += (
                f' The import of "{namespace}" has no schemaLocation: give its file with'
                f' --location "{namespace}=FILE", or with [locations] in the configuration'
            )
    return InputError(file.path or name, re.sub(r"\s+", " ", message), line)


def _unlocated_imports(sources: Sources) -> list[str]:
    present = {file.root.get("targetNamespace", "") for file in sources.values()}
    links = (
        link for file in sources.values() for link in file.root.iterchildren(f"{{{XS}}}import")
    )
    return sorted({link.get("namespace", "") for link in links} - present - {""})
