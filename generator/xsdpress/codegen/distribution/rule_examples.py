"""Reads `rule-examples.toml`, and proves that each example in it breaks its rule."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import InputError
from ...project.context import Edit, FailingExample, RuleText, Sample, SchemaContext
from ...runtime.language import Text
from ...runtime.validation.rule_findings import message_values
from ...samples.edits import EditError, edited
from ...textfile import read_toml

EXAMPLES_FILE = "rule-examples.toml"


class ExampleRequest(NamedTuple):
    """What the file says of one rule: the samples to use, if it names them, and the edits."""

    sample: str | None
    related: str | None
    edits: list[Edit]


class _NoExample(Exception):
    """An example does not do what it is for."""


def with_examples(package: Any, schema_context: SchemaContext) -> tuple[SchemaContext, list[str]]:
    """Gives the rules their failing examples, and lists the examples that do not work."""
    path = schema_context.config.folder / EXAMPLES_FILE
    if not path.is_file():
        return schema_context, []
    rules = {rule.code: rule for rule in schema_context.rules}
    maker = _ExampleMaker(package, schema_context)
    problems = []
    for code, table in read_toml(path, str).items():
        request = _read_request(path, code, table)
        if code not in rules:
            close = "".join(f". Did you mean {one}?" for one in get_close_matches(code, rules, 1))
            problems.append(f"{path}: there is no rule {code}{close}")
            continue
        try:
            rules[code] = replace(rules[code], example=maker.make(rules[code], request))
        except _NoExample as error:
            problems.append(f"{path}: the example of {code} is left out: {error}")
    return replace(schema_context, rules=tuple(rules.values())), problems


def _read_request(path: Path, code: str, table: object) -> ExampleRequest:
    if not isinstance(table, dict):
        raise InputError(path, f'{code}: start each example with a rule\'s code: ["my.rule"]')
    files: dict[str, str] = {}
    edits: list[Edit] = []
    for key, value in table.items():
        if key in ("sample", "related") and isinstance(value, str):
            files[key] = value
        elif key in ("set", "after") and isinstance(value, dict) and _are_texts(value.values()):
            edits += [Edit(key, place, text) for place, text in value.items()]
        elif key in ("remove", "repeat") and isinstance(value, list) and _are_texts(value):
            edits += [Edit(key, place) for place in value]
        else:
            cause = (
                f'{code}: cannot read "{key}". Put the code in quotes, and write sample = "FILE",'
                ' related = "FILE", set."PATH" = "VALUE", after."PATH" = "XML",'
                ' remove = ["PATH"] or repeat = ["PATH"]'
            )
            raise InputError(path, cause)
    return ExampleRequest(files.get("sample"), files.get("related"), edits)


def _are_texts(values: Any) -> bool:
    return all(isinstance(value, str) for value in values)


class _ExampleMaker:
    """Edits the samples of one schema, and runs its rules on the results."""

    def __init__(self, package: Any, schema_context: SchemaContext) -> None:
        self._package = package.only(schema_context.config.name)
        (schema_module,) = self._package.schema_modules
        self._checks = {rule.code: rule for rule in schema_module.rules}
        self._samples = schema_context.samples.documents

    def make(self, rule: RuleText, request: ExampleRequest) -> FailingExample:
        """Uses the first sample on which the edits break the rule."""
        causes = []
        for sample in self._candidates(rule, request.sample):
            try:
                return self._from_sample(rule, sample, request)
            except (EditError, _NoExample) as error:
                causes.append(f"with {sample.file}, {error}")
        if not causes:
            known = ", ".join(sample.file for sample in self._candidates(rule, None)) or "none"
            raise _NoExample(f"it needs one of the samples that the rule checks: {known}")
        raise _NoExample("; ".join(causes))

    def _candidates(self, rule: RuleText, file: str | None) -> Iterator[Sample]:
        for sample in sorted(self._samples, key=lambda sample: sample.kind == "minimal"):
            if sample.root in rule.roots and file in (None, sample.file):
                yield sample

    def _from_sample(
        self, rule: RuleText, sample: Sample, request: ExampleRequest
    ) -> FailingExample:
        data, made = edited(sample.data, request.edits)
        related = [other for other in self._samples if other.root in rule.related]
        if request.related:
            related = [other for other in related if other.file == request.related]
        else:
            related = [other for other in related if other.kind == sample.kind]
        if rule.related and not related:
            raise _NoExample("there is no such related sample as the rule needs")
        others = [self._load(other.data) for other in related]
        violation = next(self._checks[rule.code].violations(self._load(data), others), None)
        if violation is None:
            raise _NoExample("the changed document does not break the rule")
        values = message_values(violation)
        messages = {tag: text.format(**values) for tag, text in rule.message.versions.items()}
        return FailingExample(
            sample=sample.file,
            related=tuple(other.file for other in related),
            edits=made,
            data=data,
            message=Text(versions=messages),
        )

    def _load(self, data: bytes) -> object:
        try:
            return self._package.loads(data, None, "en", None)
        except ValueError as error:  # The package has a DocumentError class of its own.
            findings = getattr(error, "findings", None)
            if not findings:
                raise
            cause = f"the XSD refuses the document at {findings[0].path}: {findings[0].message}"
            raise _NoExample(cause) from None
