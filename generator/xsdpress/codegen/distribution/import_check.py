"""Imports the package before it is written, to list its rules and run them on the samples."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from traceback import walk_tb
from typing import Any

from ...errors import InputError
from ...i18n.catalogues import Catalogues
from ...i18n.po import placeholders
from ...project.context import Files, RuleText, SchemaContext
from ...runtime.schema.field_paths import resolve


@contextmanager
def imported(code: Files) -> Iterator[Any]:
    """The runtime's `Package`, under a name that cannot meet an installed copy."""
    with TemporaryDirectory(prefix="xsdpress_") as temporary:
        name = Path(temporary).name
        for path, data in code.items():
            file = Path(temporary, name, path)
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(data)
        sys.path.insert(0, temporary)
        writes_bytecode, sys.dont_write_bytecode = sys.dont_write_bytecode, True
        try:
            yield import_module(f"{name}._runtime.package").Package(name, Path(temporary, name))
        finally:
            sys.dont_write_bytecode = writes_bytecode
            sys.path.remove(temporary)
            for module in [m for m in sys.modules if m.partition(".")[0] == name]:
                del sys.modules[module]


@contextmanager
def authors_errors(schema_context: SchemaContext) -> Iterator[None]:
    """Reports whatever the author's code raises at its place in the author's file."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        frames = [
            (Path(frame.f_code.co_filename), line) for frame, line in walk_tb(error.__traceback__)
        ]
        own = [
            (path.name, line)
            for path, line in frames
            if path.stem in schema_context.modules and "_runtime" not in path.parts
        ]
        name, line = own[-1] if own else ("rules.py", None)
        raise InputError(
            schema_context.config.folder / name, f"{type(error).__name__}: {error}", line
        ) from None


def read_rules(
    package: Any, schema_context: SchemaContext, catalogues: Catalogues
) -> tuple[RuleText, ...]:
    (schema_module,) = package.only(schema_context.config.name).schema_modules
    schema_module.authored("helpers")
    schema, found = schema_context.model.schema, dict[str, RuleText]()
    tags = {
        getattr(schema_module.bindings, child.cls): tag
        for tag, child in schema_module.binding.elements.items()
    }
    for rule in schema_module.rules:
        classes = rule.parameters
        problem = None
        if rule.code in found:
            problem = "another rule has this code"
        elif rule.severity not in ("error", "warning"):
            problem = 'the severity must be "error" or "warning"'
        elif len(classes) not in (1, 2) or any(
            cls not in tags for group in classes for cls in group
        ):
            problem = "annotate its one or two parameters with the classes of documents"
        elif placeholders(rule.message) is None or placeholders(rule.summary) != set():
            problem = "the summary can have no {placeholder}, and the message's braces must pair up"
        elif gone := [path for path in rule.fields if not resolve(schema, path)]:
            problem = f"the schema has no field {gone[0]}"
        if problem:
            code = rule.check.__code__
            file = schema_context.config.folder / Path(code.co_filename).name
            raise InputError(file, f"rule {rule.code}: {problem}", code.co_firstlineno)
        found[rule.code] = RuleText(
            code=rule.code,
            severity=rule.severity,
            summary=catalogues.text(
                f"rule:{rule.code}", {schema.language: rule.summary}, template=True
            ),
            message=catalogues.text(
                f"rule:{rule.code}#message", {schema.language: rule.message}, template=True
            ),
            fields=rule.fields,
            roots=tuple(tags[cls] for cls in classes[0]),
            related=tuple(tags[cls] for group in classes[1:] for cls in group),
        )
    return tuple(found.values())


def sample_findings(package: Any, schema_context: SchemaContext) -> list[str]:
    """The related documents of a sample are those of the same kind or scenario."""
    view, samples = package.only(schema_context.config.name), schema_context.samples.documents
    found = []
    for sample in samples if schema_context.rules else ():
        others = [other for other in samples if other.kind == sample.kind and other is not sample]
        wanted = {
            tag
            for rule in schema_context.rules
            if sample.root in rule.roots
            for tag in rule.related
        }
        related = [
            view.loads(other.data, None, "en", None) for other in others if other.root in wanted
        ]
        for finding in view.validate(sample.data, "en", related, None).findings:
            found.append(
                f"{schema_context.config.file}: the sample {sample.file}"
                f" breaks the rule {finding.code}"
                f" at {finding.path}: {finding.message} Mend the example values."
            )
    return found
