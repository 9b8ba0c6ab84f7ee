"""Describes one field of a schema as a few lines of text."""

from __future__ import annotations

import math
import re
import textwrap
from collections import deque
from collections.abc import Iterator
from functools import cached_property

from ..language import Translator
from ..schema import phrases
from ..schema.field_paths import Located, members, resolve
from ..schema.model import Attribute, ComplexType, Element, SimpleType
from ..schema.occurrences import excluded_by, max_occurs, min_occurs
from ..schema_module import SchemaModule
from ..validation.diagnosis.quoting import listed, quoted
from ..validation.diagnosis.suggestions import codes_of
from ..xml.names import local_name

_Trail = tuple[Located, ...]


def wrapped(text: str, indent: str = "  ", hanging: str = "") -> list[str]:
    return textwrap.wrap(
        text,
        96,
        initial_indent=indent,
        subsequent_indent=indent + hanging,
        break_long_words=False,
        break_on_hyphens=False,
    )


def path_step(field: Element | Attribute) -> str:
    return f"@{field.name}" if isinstance(field, Attribute) else field.name


class FieldCards:
    """Describes the fields of one schema.

    `asked` is the path that the user gave, which chooses among the places of a shared type.
    """

    def __init__(self, schema_module: SchemaModule, t: Translator, asked: str) -> None:
        self._schema_module = schema_module
        self.t = t
        self._asked = re.sub(r"\[\d+\]", "", asked).strip("/").split("/")
        self._absolute = asked.startswith("/")

    @cached_property
    def _trails(self) -> dict[str, _Trail]:
        """The shortest way from a root to each type."""
        schema = self._schema_module.schema
        trails: dict[str, _Trail] = {}
        pending: deque[_Trail] = deque(
            (Located(None, schema.elements[tag]),) for tag in schema.roots
        )
        while pending:
            trail = pending.popleft()
            owner = schema.types[trail[-1].field.type]
            if isinstance(owner, ComplexType) and owner.key not in trails:
                trails |= {key: trails.get(key, trail) for key in (owner.key, *owner.derived)}
                pending += ((*trail, member) for member in members(schema, owner.key))
        return trails

    def _trail(self, located: Located) -> _Trail:
        schema, trail = self._schema_module.schema, [located]
        for length in reversed(range(1, len(self._asked))):
            above = resolve(schema, "/" * self._absolute + "/".join(self._asked[:length]))
            above.sort(key=lambda one: one.parent is None)
            owners = (
                one
                for one in above
                if any(m.parent == trail[0].parent for m in members(schema, one.field.type))
            )
            trail.insert(0, next(owners, above[0]))
        return (*self._trails.get(trail[0].parent or "", ()), *trail)

    def path(self, located: Located) -> str:
        trail = self._trail(located)
        return "/" * (trail[0].parent is None) + "/".join(path_step(one.field) for one in trail)

    def card(self, located: Located) -> list[str]:
        text = located.field.text.get(self.t.language)
        lines = [self.path(located)]
        for paragraph in filter(None, text.split("\n\n")):
            for line in paragraph.split("\n"):
                lines += wrapped(line)
            lines.append("")
        for fact in self._facts(located):
            nested = fact.startswith(" ")
            lines += wrapped(fact.strip(), "    " if nested else "  ", "  ")
        return lines

    def _facts(self, located: Located) -> Iterator[str]:
        t, schema, field = self.t, self._schema_module.schema, located.field
        if located.parent is not None:
            yield t("Occurrence: {value}", value=self._occurrence(located))
        classes = (one.field.classification for one in reversed(self._trail(located)))
        wanted = next(filter(None, classes), None)
        for known in schema.classifications:
            if known.id == wanted:
                label = f"{known.label.get(t.language)}. {known.text.get(t.language)}"
                yield t("Classification: {value}", value=label)
        if simple := schema.value_type(field.type):
            yield from self._value(field, simple)
        if inside := [path_step(member.field) for member in members(schema, field.type)]:
            yield t("Contains: {names}", names=listed(t, [*dict.fromkeys(inside)], 60))
        if name := self._python_name(located):
            yield t("In Python: {name}", name=name)
        if rules := [*self._rules(located)]:
            yield t("Rules:")
            yield from (f" {rule}" for rule in rules)

    def _occurrence(self, located: Located) -> str:
        t, field = self.t, located.field
        if isinstance(field, Attribute):
            return phrases.occurrence(t, int(field.required), 1)
        owner = self._schema_module.schema.types[located.parent or ""]
        assert isinstance(owner, ComplexType)
        highest = max_occurs(owner, field.tag)
        found = phrases.occurrence(
            t, min_occurs(owner, field.tag), None if math.isinf(highest) else int(highest)
        )
        if others := sorted(map(local_name, excluded_by(owner.content, field.tag))):
            return t(
                "{occurrence}, as an alternative to {names}",
                occurrence=found,
                names=listed(t, others),
            )
        return found

    def _value(self, field: Element | Attribute, simple: SimpleType) -> Iterator[str]:
        t, schema = self.t, self._schema_module.schema
        limits = [str(limit) for limit in phrases.constraints(t, simple)]
        yield t("Value: {value}", value=", ".join([phrases.kind(t, schema, simple), *limits]))
        for group in simple.facets.patterns:
            if not any(group[0] in limit for limit in limits):
                yield t("Pattern: {value}", value="|".join(group))
        if field.fixed is not None:
            yield t("Always: {value}", value=quoted(field.fixed, 200))
        if field.default is not None:
            yield t("Default: {value}", value=quoted(field.default, 200))
        item_type = schema.simple(simple.item) if simple.item else simple
        if codes := codes_of(schema, item_type):
            yield t("Codes:")
            for code in codes:
                yield f" {quoted(code.value, 200)} {code.text.get(t.language)}"
        if examples := [e.value for e in (*field.examples, *simple.examples) if not e.path]:
            yield t("Example: {value}", value=quoted(examples[0], 200))

    def _python_name(self, located: Located) -> str | None:
        binding, field = self._schema_module.binding, located.field
        if located.parent is None:
            child = binding.elements.get(field.tag)
            return f"{self._schema_module.module_name}.{child.cls}" if child and child.cls else None
        for name, mapped in binding.classes.items():
            if mapped.type != located.parent:
                continue
            for slot in binding.slots(name):
                tags = (
                    [slot.tag] if isinstance(field, Attribute) else [c.tag for c in slot.children]
                )
                if field.tag in tags:
                    return f"{self._schema_module.module_name}.{name}.{slot.name}"
        return None

    def _rules(self, located: Located) -> Iterator[str]:
        t, schema, field = self.t, self._schema_module.schema, located.field
        whole = self.path(located)
        for rule in self._schema_module.rules:
            for path in rule.fields:
                here = f"/{whole}".endswith(f"/{path}") or len(self._asked) == 1
                if here and any(one.field.key == field.key for one in resolve(schema, path)):
                    yield f"{rule.code} ({rule.severity}): {t(rule.summary)}"
                    break
        yield from self._identity_constraints(located)
        owner = schema.types[field.type]
        if isinstance(owner, ComplexType):
            for assertion in owner.assertions:
                yield f"{assertion.text.get(t.language)} {assertion.test}"

    def _identity_constraints(self, located: Located) -> Iterator[str]:
        t = self.t
        whole = self.path(located)
        for ancestor in self._trail(located):
            if not isinstance(ancestor.field, Element):
                continue
            identities = ancestor.field.identities
            for identity in identities:
                paths = (
                    f"/{selector}/{phrases.plain_xpath(own)}".rstrip("/")
                    for selector in phrases.plain_xpath(identity.selector).split(" | ")
                    for own in identity.fields
                )
                if any(map(whole.endswith, paths)):
                    target = next((key for key in identities if key.name == identity.refer), None)
                    if identity.kind != "keyref" or target:
                        yield str(phrases.identity(t, identity, target))
