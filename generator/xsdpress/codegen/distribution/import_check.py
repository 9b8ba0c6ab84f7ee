"""Imports the package before it is written, to list its rules and run them on the samples."""

from __future__ import annotations

import sys
from collections.abc import Container, Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ...errors import InputError, traceback_lines
from ...i18n.catalogues import Catalogues
from ...i18n.po import placeholders
from ...project.context import Files, RuleText, SchemaContext
from ...runtime.files import errors_naming
from ...runtime.schema.field_paths import resolve
from ...runtime.schema.model import Schema


@contextmanager
def imported(code: Files) -> Iterator[Any]:
    """Imports `code` under a unique name, and yields its runtime's `Package`."""
    with TemporaryDirectory(prefix="xsdpress_") as temporary:
        name = Path(temporary).name
        for path, data in code.items():
            file = Path(temporary, name, path)
            file.parent.mkdir(parents=True, exist_ok=True)
            with errors_naming(file):
                file.write_bytes(data)
        sys.path.insert(0, temporary)
        previous_setting = sys.dont_write_bytecode
        sys.dont_write_bytecode = True
        try:
            yield import_module(f"{name}._runtime.package").Package(name, Path(temporary, name))
        finally:
            sys.dont_write_bytecode = previous_setting
            sys.path.remove(temporary)
            for module in [m for m in sys.modules if m.partition(".")[0] == name]:
                del sys.modules[module]


@contextmanager
def author_errors(schema_context: SchemaContext) -> Iterator[None]:
    """Reports whatever the author's code raises at its place in the author's file."""
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:
        folder = schema_context.config.folder
        cause = f"{type(error).__name__}: {error}"
        for path, line in traceback_lines(error):
            if path.stem in schema_context.modules and "_runtime" not in path.parts:
                raise InputError(folder / path.name, cause, line) from None
        raise InputError(folder / "rules.py", cause) from None


def read_rules(
    package: Any, schema_context: SchemaContext, catalogues: Catalogues
) -> tuple[RuleText, ...]:
    """Lists a schema's rules with their translations. Raises InputError for a malformed one."""
    (schema_module,) = package.only(schema_context.config.name).schema_modules
    schema_module.authored("helpers")
    schema = schema_context.model.schema
    found: dict[str, RuleText] = {}
    tags = {
        getattr(schema_module.bindings, child.cls): tag
        for tag, child in schema_module.binding.elements.items()
    }
    for rule in schema_module.rules:
        classes = rule.parameters
        if rule.code in found:
            problem: str | None = "another rule has this code"
        else:
            problem = _rule_problem(rule, schema, tags)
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


def _rule_problem(rule: Any, schema: Schema, document_classes: Container[type]) -> str | None:
    if rule.severity not in ("error", "warning"):
        return 'the severity must be "error" or "warning"'
    classes = [cls for parameter in rule.parameters for cls in parameter]
    if len(rule.parameters) not in (1, 2) or any(cls not in document_classes for cls in classes):
        return "annotate its one or two parameters with the classes of documents"
    if placeholders(rule.message) is None or placeholders(rule.summary) != set():
        return "the summary can have no {placeholder}, and the message's braces must pair up"
    for path in rule.fields:
        if not resolve(schema, path):
            return f"the schema has no field {path}"
    return None


def sample_findings(package: Any, schema_context: SchemaContext) -> list[str]:
    """Runs the rules on each sample, with those of the same kind as its related documents."""
    if not schema_context.rules:
        return []
    package = package.only(schema_context.config.name)
    samples = schema_context.samples.documents
    problems = []
    for sample in samples:
        related_roots: set[str] = set()
        for rule in schema_context.rules:
            if sample.root in rule.roots:
                related_roots.update(rule.related)
        related = []
        for other in samples:
            if other is not sample and other.kind == sample.kind and other.root in related_roots:
                related.append(package.loads(other.data, None, "en", None))
        for finding in package.validate(sample.data, "en", related, None).findings:
            problems.append(
                f"{schema_context.config.file}: the sample {sample.file}"
                f" breaks the rule {finding.code}"
                f" at {finding.path}: {finding.message} Fix the example values."
            )
    return problems
