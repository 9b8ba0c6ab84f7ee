"""Checks the value of an element or attribute."""

from __future__ import annotations

import re

from ...language import N_, Translator
from ...schema import phrases
from ...schema.model import Attribute, Element, Facets, Schema, SimpleType
from ...schema.values import FacetViolation, facet_violations, member_for, same_value
from ...xml.names import local_name, tokens
from ...xml.parsing import Node
from .problems import DiagnosisContext, Problem, sentences
from .quoting import gist, listed, name_of, one_of, quoted, shortened, visible
from .suggestions import codes_of, suggestion

_NO_FACETS = Facets()
_FREE = ("string", "normalizedString", "token", "anySimpleType")
_WRONG = N_("{name} cannot be {value}.")
_LOW = N_("{name} is {value}, which is below its range.")
_HIGH = N_("{name} is {value}, which is above its range.")
#: The code and the opening sentence for each kind of breach.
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
        return listed(t, _codes(t, schema, simple), 15, "; ")
    if simple.members:
        kinds = one_of(t, (expectation(t, schema, schema.simple(key)) for key in simple.members))
    else:
        kinds = phrases.kind(t, schema, simple)
    limits = [shortened(str(limit), 160) for limit in phrases.constraints(t, simple)]
    low, high = phrases.INTEGER_RANGES.get(simple.builtin, (None, None))
    if not limits and low is not None and high is not None:
        limits.append(t("from {low} to {high}", low=low, high=high))
    # "8 digits" needs no "text" before it.
    needs_kind = not limits or kinds != t("text") or not limits[0][0].isdigit()
    return ", ".join([kinds, *limits] if needs_kind else limits)


def _codes(t: Translator, schema: Schema, simple: SimpleType) -> list[str]:
    found = []
    for code in codes_of(schema, simple):
        value = local_name(code.value) if simple.primitive in ("QName", "NOTATION") else code.value
        meaning = gist(t, code.text)
        found.append(f"{quoted(value)} ({meaning})" if meaning else quoted(value))
    return found


class ValueCheck:
    def __init__(self, context: DiagnosisContext) -> None:
        self._schema = context.schema
        self.t = context.t
        #: True once a value was an ID or a reference to one.
        self.met_identifiers = False
        self._breaches: dict[tuple[str, str], list[FacetViolation]] = {}
        self._verdicts: dict[tuple[str, str, str, str], tuple[str, str]] = {}

    def breaches(self, simple: SimpleType, text: str) -> list[FacetViolation]:
        found = self._breaches.get((simple.key, text))
        if found is None:
            plain = simple.variety == "atomic" and simple.builtin in _FREE and not simple.codes
            if plain and simple.facets == _NO_FACETS:
                return []
            item = self._schema.simple(simple.item) if simple.item else simple
            self.met_identifiers |= item.builtin in ("ID", "IDREF")
            found = self._breaches[simple.key, text] = facet_violations(self._schema, simple, text)
        return found

    def check(
        self, node: Node, field: Element | Attribute | None, simple: SimpleType, text: str
    ) -> Problem | None:
        """One problem at most, however many facets the value breaks."""
        t, fixed = self.t, field.fixed if field else None
        broken = self.breaches(simple, text)
        if not broken and fixed is None and ":" not in text:
            return None
        attribute = field.tag if isinstance(field, Attribute) else None
        name = f"@{name_of(attribute)}" if attribute else name_of(node.tag)
        if fixed not in (None, text) and (
            broken or not same_value(self._schema, simple, fixed, text)
        ):
            template = N_("{name} is {value} but must be {fixed}.")
            wanted = local_name(fixed) if simple.primitive == "QName" else fixed
            message = t(template, name=name, value=quoted(text), fixed=quoted(wanted, 200))
            return Problem("value.fixed", message, node, attribute)
        if broken:
            key = (field.key if field else "", name, simple.key, text)
            if key not in self._verdicts:
                self._verdicts[key] = self._verdict(name, field, broken[0])
            return Problem(*self._verdicts[key], node, attribute)
        if prefix := self._unbound_prefix(node, simple, text):
            template = N_("{name} is {value}, but the prefix {prefix} is not declared with xmlns.")
            message = t(template, name=name, value=quoted(text), prefix=quoted(prefix))
            return Problem("value.prefix", message, node, attribute)
        return None

    def _unbound_prefix(self, node: Node, simple: SimpleType, text: str) -> str | None:
        member = member_for(self._schema, simple, text) if simple.members else simple
        item = self._schema.simple(member.item) if member and member.item else member
        if item is None or item.primitive != "QName":
            return None
        prefixes = (token.rpartition(":")[0] for token in tokens(text))
        return next((p for p in prefixes if p not in ("", "xml", *node.nsmap)), None)

    def _verdict(
        self, name: str, field: Element | Attribute | None, breach: FacetViolation
    ) -> tuple[str, str]:
        t, simple, text = self.t, breach.type, breach.text
        code, template = _FACETS[breach.facet]
        hint = suggestion(t, self._schema, simple, text)
        if not text.strip():
            template = N_("{name} is empty.")
            optional = field and (
                field.min == 0 if isinstance(field, Element) else not field.required
            )
            hint = t("If there is no value, leave it out altogether.") if optional else hint
        elif breach.facet == "type" and _looks_like_a_day(simple, text):
            template = N_("{name} is {value}, but there is no such day or time.")
        examples = [e.value for e in (*(field.examples if field else ()), *simple.examples)]
        examples = [e for e in examples if e and not self.breaches(simple, e)]
        if examples and not hint and not simple.codes and breach.facet in ("pattern", "type"):
            hint = t("For example: {value}.", value=quoted(examples[0]))
        return code, sentences(
            t(template, name=name, value=quoted(text), length=_length(simple, text)),
            t("Expected: {expected}.", expected=visible(expectation(t, self._schema, simple))),
            hint,
        )


def _looks_like_a_day(simple: SimpleType, text: str) -> bool:
    shape = {"date": "", "dateTime": r"T\d\d:\d\d:\d\d"}.get(simple.builtin)
    return shape is not None and bool(re.fullmatch(rf"\d{{4}}-\d\d-\d\d{shape}", text, re.ASCII))


def _length(simple: SimpleType, text: str) -> int:
    """In the unit that the length facets count."""
    if simple.item:
        return len(tokens(text))
    if simple.primitive == "base64Binary":
        return len(re.sub(r"[\s=]", "", text)) * 3 // 4
    return len(text) // 2 if simple.primitive == "hexBinary" else len(text)
