"""Checks the value of an element or attribute."""

from __future__ import annotations

import re
from functools import cached_property

from ...language import N_, Translator
from ...schema import phrases
from ...schema.ids import id_tokens
from ...schema.model import Attribute, Code, Element, Facets, Schema, SimpleType
from ...schema.values import FacetViolation, facet_violations, member_for, same_value
from ...xml.doctype import unparsed_entities
from ...xml.names import local_name, resolve_qname, tokens
from ...xml.parsing import Node
from .code_index import CodeIndex
from .problems import DiagnosisContext, Problem, sentences
from .quoting import gist, listed, name_of, one_of, quoted, shortened, visible
from .suggestions import codes_of, suggestion

_NO_FACETS = Facets()
_UNCONSTRAINED = ("string", "normalizedString", "token", "anySimpleType")
_MOST_CODES = 15
_WRONG = N_("{name} cannot be {value}.")
_LOW = N_("{name} is {value}, which is below its range.")
_HIGH = N_("{name} is {value}, which is above its range.")
#: The code and the opening sentence for each facet that is violated.
_FACETS = {
    "type": ("value.type", _WRONG),
    "enumeration": ("value.enumeration", N_("{value} is not one of the codes of {name}.")),
    "pattern": ("value.pattern", N_("{name} is {value}, which is not in the required form.")),
    "length": ("value.length", N_("{name} is {value}, of the wrong length ({length}).")),
    "minLength": ("value.min-length", N_("{name} is {value}, which is too short ({length}).")),
    "maxLength": ("value.max-length", N_("{name} is {value}, which is too long ({length}).")),
    "minInclusive": ("value.min-inclusive", _LOW),
    "minExclusive": ("value.min-exclusive", _LOW),
    "maxInclusive": ("value.max-inclusive", _HIGH),
    "maxExclusive": ("value.max-exclusive", _HIGH),
    "totalDigits": ("value.total-digits", N_("{name} is {value}, which has too many digits.")),
    "fractionDigits": (
        "value.fraction-digits",
        N_("{name} is {value}, which has too many decimal places."),
    ),
    "explicitTimezone": ("value.timezone", _WRONG),
}


def expectation(t: Translator, schema: Schema, simple: SimpleType) -> str:
    """What a type accepts: its codes with their meanings, or its kind and constraints."""
    if simple.codes:
        shown = [_code(t, simple, code) for code in simple.codes[:_MOST_CODES]]
        return listed(t, shown, _MOST_CODES, "; ", count=len(simple.codes))
    if simple.members:
        kinds = one_of(t, (expectation(t, schema, schema.simple(key)) for key in simple.members))
    else:
        kinds = phrases.kind(t, schema, simple)
    limits = [shortened(str(limit), 200) for limit in phrases.constraints(t, simple)]
    low, high = phrases.INTEGER_RANGES.get(simple.builtin, (None, None))
    if not limits and low is not None and high is not None:
        limits.append(t("from {low} to {high}", low=low, high=high))
    # "8 digits" needs no "text" before it.
    needs_kind = not limits or kinds != t("text") or not limits[0][0].isdigit()
    if needs_kind:
        limits.insert(0, kinds)
    return ", ".join(limits)


def _code(t: Translator, simple: SimpleType, code: Code) -> str:
    value = local_name(code.value) if simple.primitive in ("QName", "NOTATION") else code.value
    meaning = gist(t, code.text)
    return f"{quoted(value)} ({meaning})" if meaning else quoted(value)


class ValueCheck:
    """Checks values against their types, remembering the result for each distinct value."""

    def __init__(self, context: DiagnosisContext) -> None:
        self._schema = context.schema
        self._root = context.root
        self.t = context.t
        #: True once a value was an ID or a reference to one.
        self.has_seen_ids = False
        self._violations: dict[tuple[str, str], list[FacetViolation]] = {}
        self._contextual: dict[str, bool] = {}
        self._code_indexes: dict[str, CodeIndex] = {}
        self._descriptions: dict[tuple[str, str, str, str], tuple[str, str]] = {}

    def violations(self, simple: SimpleType, text: str) -> list[FacetViolation]:
        found = self._violations.get((simple.key, text))
        if found is None:
            plain = (
                simple.variety == "atomic" and simple.builtin in _UNCONSTRAINED and not simple.codes
            )
            if plain and simple.facets == _NO_FACETS:
                return []
            item = self._schema.simple(simple.item) if simple.item else simple
            self.has_seen_ids |= item.builtin in ("ID", "IDREF")
            found = self._violations[simple.key, text] = facet_violations(
                self._schema, simple, text
            )
        return found

    def check(
        self, node: Node, field: Element | Attribute | None, simple: SimpleType, text: str
    ) -> Problem | None:
        """Reports one problem at most, however many facets the value breaks."""
        t = self.t
        fixed = field.fixed if field else None
        violations = self.violations(simple, text)
        if not violations and fixed is None and not self._needs_context(simple):
            return None
        attribute = field.tag if isinstance(field, Attribute) else None
        name = f"@{name_of(attribute)}" if attribute else name_of(node.tag)
        if fixed not in (None, text) and (
            violations or not self._is_same(node, simple, fixed, text)
        ):
            template = N_("{name} is {value} but must be {fixed}.")
            wanted = local_name(fixed) if simple.primitive == "QName" else fixed
            message = t(template, name=name, value=quoted(text), fixed=quoted(wanted, 200))
            return Problem("value.fixed", message, node, attribute)
        if violations:
            key = (field.key if field else "", name, simple.key, text)
            if key not in self._descriptions:
                self._descriptions[key] = self.describe(name, field, violations[0])
            return Problem(*self._descriptions[key], node, attribute)
        problem = self._check_qnames(node, name, field, simple, text)
        return problem or self.check_entities(node, attribute, simple, text)

    def _check_qnames(
        self,
        node: Node,
        name: str,
        field: Element | Attribute | None,
        simple: SimpleType,
        text: str,
    ) -> Problem | None:
        """Checks what depends on the prefixes that are declared at `node`."""
        attribute = field.tag if isinstance(field, Attribute) else None
        if prefix := self._unbound_prefix(node, simple, text):
            template = N_("{name} is {value}, but the prefix {prefix} is not declared with xmlns.")
            message = self.t(template, name=name, value=quoted(text), prefix=quoted(prefix))
            return Problem("value.prefix", message, node, attribute)
        if simple.codes and _is_name(simple):
            resolved = resolve_qname(node, text)
            if all(code.value != resolved for code in simple.codes):
                violation = FacetViolation("enumeration", simple, text)
                return Problem(*self.describe(name, field, violation), node, attribute)
        return None

    def check_entities(
        self, node: Node, attribute: str | None, simple: SimpleType, text: str
    ) -> Problem | None:
        """Checks that each xs:ENTITY in a value is an unparsed entity of the document."""
        if "ENTITY" not in self._schema.builtins(simple):
            return None
        for _, token in id_tokens(self._schema, simple, text, ("ENTITY",)):
            if token not in self._entities:
                message = self.t(
                    "{name} is {value}, but the DOCTYPE declares no unparsed entity of that name.",
                    name=f"@{name_of(attribute)}" if attribute else name_of(node.tag),
                    value=quoted(token),
                )
                return Problem("value.type", message, node, attribute)
        return None

    @cached_property
    def _entities(self) -> set[str]:
        return unparsed_entities(self._root)

    def _needs_context(self, simple: SimpleType) -> bool:
        """Whether its values can be names that the document has to declare."""
        if simple.key not in self._contextual:
            builtins = self._schema.builtins(simple)
            self._contextual[simple.key] = bool(builtins & {"QName", "NOTATION", "ENTITY"})
        return self._contextual[simple.key]

    def _is_same(self, node: Node, simple: SimpleType, fixed: str, text: str) -> bool:
        if _is_name(simple):
            return resolve_qname(node, text) == fixed
        return same_value(self._schema, simple, fixed, text)

    def _unbound_prefix(self, node: Node, simple: SimpleType, text: str) -> str | None:
        item: SimpleType | None = simple
        if simple.members:
            item = member_for(self._schema, simple, text)
        if item and item.item:
            item = self._schema.simple(item.item)
        if item is None or item.primitive != "QName":
            return None
        prefixes = (token.rpartition(":")[0] for token in tokens(text))
        return next((p for p in prefixes if p not in ("", "xml", *node.nsmap)), None)

    def describe(
        self, name: str, field: Element | Attribute | None, violation: FacetViolation
    ) -> tuple[str, str]:
        """The code and the message for a violated facet."""
        t = self.t
        simple = violation.type
        text = violation.text
        code, template = _FACETS[violation.facet]
        if simple.key not in self._code_indexes:
            self._code_indexes[simple.key] = CodeIndex(codes_of(self._schema, simple))
        hint = suggestion(t, self._schema, simple, self._code_indexes[simple.key], text)
        if not text.strip():
            template = N_("{name} is empty.")
            if _is_optional(field):
                hint = t("If there is no value, leave it out altogether.")
        elif violation.facet == "type" and _looks_like_a_day(simple, text):
            template = N_("{name} is {value}, but there is no such day or time.")
        if not hint and not simple.codes and violation.facet in ("pattern", "type"):
            hint = self._example(field, simple)
        return code, sentences(
            t(template, name=name, value=quoted(text), length=_length(simple, text)),
            t("Expected: {expected}.", expected=visible(expectation(t, self._schema, simple))),
            hint,
        )

    def _example(self, field: Element | Attribute | None, simple: SimpleType) -> str:
        examples = simple.examples
        if field:
            examples = field.examples + examples
        for example in examples:
            if example.value and not self.violations(simple, example.value):
                return self.t("For example: {value}.", value=quoted(example.value))
        return ""


def _is_name(simple: SimpleType) -> bool:
    return simple.primitive in ("QName", "NOTATION")


def _is_optional(field: Element | Attribute | None) -> bool:
    if isinstance(field, Element):
        return field.min == 0
    return field is not None and not field.required


def _looks_like_a_day(simple: SimpleType, text: str) -> bool:
    shape = {"date": "", "dateTime": r"T\d\d:\d\d:\d\d"}.get(simple.builtin)
    return shape is not None and bool(re.fullmatch(rf"\d{{4}}-\d\d-\d\d{shape}", text, re.ASCII))


def _length(simple: SimpleType, text: str) -> int:
    """In the unit that the length facets count."""
    if simple.item:
        return len(tokens(text))
    if simple.primitive == "base64Binary":
        return len(re.sub(r"[\s=]", "", text)) * 3 // 4
    if simple.primitive == "hexBinary":
        return len(text) // 2
    return len(text)
