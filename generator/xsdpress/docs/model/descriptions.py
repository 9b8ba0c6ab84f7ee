"""Says what the schema demands of a field or a section, in one language and for any medium."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, partial

from ...project.context import Sample
from ...runtime.language import N_, Translator
from ...runtime.schema import phrases
from ...runtime.schema.model import ANY_TYPE, ComplexType, Element, SimpleType, Wildcard
from ...runtime.schema.patterns.words import in_words
from ...runtime.schema.phrases import Literal, Phrase, either, joined, say
from ...runtime.xml.names import local_name
from .cross_references import parts
from .key_descriptions import KeyDescriber
from .links import Link, link, type_link, value_type_target
from .reference import FieldDoc, GroupDoc, Reference, TypeDoc
from .urls import Target

_MOST_NAMES, _MOST_CODES, _LONGEST_EXAMPLE = 60, 4, 40


@dataclass(frozen=True, slots=True)
class Expression(Literal):
    """A pattern as the schema has it, which a page keeps apart from the words for it."""


@dataclass(frozen=True, slots=True)
class Facts:
    """What the schema demands of one field, in words."""

    occurs: str
    kind: str
    #: None for an anonymous type.
    type: Phrase | Literal | None
    limits: tuple[Phrase, ...]
    #: Whole sentences.
    notes: tuple[Phrase, ...]


def span(least: int, most: int | None) -> str:
    """Occurrence with no words: `1`, `0..1`, `1..∞`."""
    if least == most:
        return str(least)
    return f"{least}..∞" if most is None else f"{least}..{most}"


def _pattern(t: Translator, alternatives: tuple[str, ...]) -> Phrase:
    words = in_words(t, alternatives) or t("follows a pattern")
    return Phrase((words, Expression("|".join(alternatives))))


def _with_inline_expressions(limit: Phrase) -> Phrase:
    found: list[str | Literal] = []
    for part in limit.parts:
        found += [" (", Literal(part.text), ")"] if isinstance(part, Expression) else [part]
    return Phrase(tuple(found))


def without_expressions(limit: Phrase) -> str:
    return str(Phrase(tuple(part for part in limit.parts if not isinstance(part, Expression))))


def first_sentence(text: str, most: int = 160) -> str:
    paragraph = text.partition("\n")[0]
    end = 0
    while (end := paragraph.find(". ", end) + 1) > 0:
        word = paragraph[: end - 1].rpartition(" ")[2]
        # Not after an abbreviation such as "e.g." or "Art. 3".
        if paragraph[end + 1 : end + 2].isupper() and "." not in word:
            paragraph = paragraph[:end]
            break
    return paragraph if len(paragraph) <= most else paragraph[:most].rsplit(" ", 1)[0] + "…"


class Describer:
    """Puts the constraints of one schema into the words of one language."""

    def __init__(self, reference: Reference, t: Translator) -> None:
        self.reference = reference
        self.t = t
        self._schema = reference.schema
        self._keys = KeyDescriber(reference, t)
        self.key = self._keys.sentence
        self.key_details = self._keys.details
        self.facts = cache(self._facts)
        self.value = cache(self._value)
        # Hundreds of types can inherit the same patterns.
        words = cache(partial(_pattern, t))
        self._pattern = lambda _t, alternatives: words(alternatives)
        self.label = cache(self._label)
        self.type_and_limits = cache(self._type_and_limits)

    def _label(self, one: FieldDoc | TypeDoc) -> str:
        """The name for people that stands beside the XML name. Empty if it would repeat that."""
        if isinstance(one, FieldDoc):
            name, label = one.name, one.field.label.get(self.t.language)
        else:
            name, label = one.title, one.label.get(self.t.language)
        return "" if label.casefold() == name.removeprefix("@").casefold() else label

    def _type_and_limits(self, field_doc: FieldDoc) -> str:
        """Sums up a field's content on one line: `text; 1 to 35 characters`."""
        facts, section = self.facts(field_doc), field_doc.section
        # The name of a section's type says something only if it is not that of the element.
        if (
            section
            and not field_doc.value
            and section.type.name
            and section.type.key != field_doc.name
        ):
            return section.type.key
        kind = facts.kind
        codes = [code.value for one in field_doc.code_lists for code in one.type.codes]
        if len(codes) > _MOST_CODES:
            codes = [*codes[:_MOST_CODES], "…"]
        if codes:
            kind += f": {', '.join(codes)}"
        limits = list(map(without_expressions, facts.limits))
        example = field_doc.example_value or ""
        if 0 < len(example) <= _LONGEST_EXAMPLE and self.t("follows a pattern") in limits:
            limits.append(self.t("for example {value}", value=example))
        return "; ".join([kind, *limits])

    def occurs(self, field_doc: FieldDoc, stands_in: bool = False) -> str:
        """Says how often a field occurs. `stands_in` is for a substitution group member."""
        t, count = self.t, phrases.occurrence(self.t, field_doc.min, field_doc.max)
        is_once = (field_doc.min, field_doc.max) == (1, 1)
        if stands_in:
            return t("if chosen")
        if field_doc.parent is None:
            return t("root element") if field_doc in self.reference.roots else t("global element")
        if field_doc.presence == "alternative":
            return t("if chosen") if is_once else t("{count}, if chosen", count=count)
        if field_doc.presence == "grouped":
            return t("required in its group") if is_once else t("{count} in its group", count=count)
        if field_doc.presence == "optional" and field_doc.min:
            return t("optional") if is_once else t("optional, then {count}", count=count)
        return count

    def group(self, group: GroupDoc) -> str:
        t = self.t
        names = {
            "sequence": t("Together, in this order"),
            "choice": t("Choose one"),
            "all": t("In any order"),
        }
        if (group.min, group.max) == (1, 1):
            return names[group.kind]
        if group.max == 1:
            return t("{group} (optional)", group=names[group.kind])
        count = phrases.occurrence(t, group.min, group.max)
        return t("{group} (repeats: {count})", group=names[group.kind], count=count)

    def wildcard(self, wildcard: Wildcard) -> Phrase:
        t = self.t

        def namespace_list(uris: Iterable[str]) -> Phrase:
            return joined(Literal(uri) if uri else say(t, N_("(none)")) for uri in uris)

        if wildcard.namespaces is not None:
            scope = say(
                t, N_("Allowed namespaces: {names}."), names=namespace_list(wildcard.namespaces)
            )
        elif wildcard.excluded:
            scope = say(
                t, N_("Any namespace except: {names}."), names=namespace_list(wildcard.excluded)
            )
        else:
            scope = say(t, N_("Any namespace."))
        checks = {
            "strict": N_("It must be declared in the schema, and is validated."),
            "lax": N_("It is validated only if the schema declares it."),
            "skip": N_("It is not validated."),
        }
        found = [scope, say(t, checks[wildcard.process])]
        if wildcard.excluded_tags:
            names = joined(Literal(local_name(tag)) for tag in wildcard.excluded_tags)
            found.insert(1, say(t, N_("Not these: {names}."), names=names))
        return joined(found, " ")

    def _value(self, key: str) -> tuple[str, tuple[Phrase, ...]]:
        """The kind of a simple type's values, and their limits."""
        t, schema = self.t, self._schema
        simple = schema.simple(key)
        limits = [] if simple.codes else phrases.constraints(t, simple, self._pattern)
        for part in list(parts(schema, simple))[1:]:
            own = [] if part.codes else phrases.constraints(t, part, self._pattern)
            template = N_("each item: {limits}") if simple.item else N_("as {kind}: {limits}")
            if own:
                limits.append(
                    say(t, template, kind=phrases.kind(t, schema, part), limits=joined(own))
                )
        return phrases.kind(t, schema, simple), tuple(limits)

    def type_name(self, key: str) -> Phrase | Literal | None:
        """The name of a type, linked to its description if it has one. None if anonymous."""
        reference, found = self.reference, self._schema.types[key]
        if section := reference.section_of.get(key):
            if found.name and section.type.key != key:
                return joined([Literal(key), type_link(section)], " → ")
            return Link(key, section.target) if found.name else None
        simple = self._schema.value_type(key)
        if simple and (target := self._simple_type_target(simple)):
            return Link(simple.key, target)
        shown = simple if simple and not found.name else found
        return Literal(shown.key) if shown.name else None

    def _simple_type_target(self, simple: SimpleType) -> Target | None:
        reference = self.reference
        if simple.code_list in reference.code_lists and simple.name:
            return reference.code_lists[simple.code_list or ""].target
        if simple.key in reference.value_types:
            return value_type_target(simple.key)
        return reference.common_value_types.get(simple.key)

    def _facts(self, field_doc: FieldDoc) -> Facts:
        t, field = self.t, field_doc.field
        kind, limits = self._content(field_doc)
        if field.fixed is not None:
            limits += (say(t, N_("always {value}"), value=Literal(field.fixed or '""')),)
        elif field.default is not None:
            template = N_("{value} when empty")
            if field_doc.is_attribute:
                template = N_("{value} when left out")
            limits += (say(t, template, value=Literal(field.default or '""')),)
        notes = self._element_notes(field_doc, field) if isinstance(field, Element) else []
        notes += (self._keys.field_note(key) for key in field_doc.keys)
        if field_doc.varies:
            depends = N_(
                "Its classification is that of its parent, and so depends on where it is used."
            )
            notes.append(say(t, depends))
        if field.computed:
            notes.append(say(t, N_("A helper in the Python package can work it out.")))
        return Facts(self.occurs(field_doc), kind, self.type_name(field.type), limits, tuple(notes))

    def _content(self, field_doc: FieldDoc) -> tuple[str, tuple[Phrase, ...]]:
        """The kind of a field's content, and its limits."""
        t, section = self.t, field_doc.section
        if field_doc.value:
            return self.value(field_doc.value.key)
        if field_doc.field.type == ANY_TYPE:
            return t("any content"), ()
        if section and (section.content or section.derived or section.type.open_content):
            if section.type.mixed:
                return t("text and elements"), ()
            return t("section"), ()
        declared = self._schema.types[field_doc.field.type]
        if isinstance(declared, ComplexType) and declared.mixed:
            return t("text"), ()
        if section:
            return t("attributes only"), ()
        return t("empty element"), ()

    def _element_notes(self, field_doc: FieldDoc, field: Element) -> list[Phrase]:
        t = self.t
        notes = [*self._substitution_notes(field_doc), *self._type_notes(field_doc, field)]
        if field.nillable:
            nil = Literal('xsi:nil="true"')
            notes.append(say(t, N_("It may have no value, with {nil}."), nil=nil))
        if field_doc.section and field_doc.section is field_doc.parent:
            notes.append(say(t, N_("Recursive: it has the same fields as its parent.")))
        return notes

    def _substitution_notes(self, field_doc: FieldDoc) -> Iterator[Phrase]:
        t = self.t
        if field_doc.substitutes:
            template = N_("You may write {names} in its place.")
            if field_doc.is_abstract:
                template = N_("Abstract: write {names} in its place.")
            yield say(t, template, names=self._any_of(map(link, field_doc.substitutes)))
        elif field_doc.is_abstract:
            yield say(t, N_("Abstract, and nothing in this schema can take its place."))
        heads = [Link(head.short_path, head.target) for head in field_doc.heads if head.is_primary]
        if heads:
            yield say(t, N_("It can take the place of {names}."), names=self._any_of(heads))

    def _type_notes(self, field_doc: FieldDoc, field: Element) -> Iterator[Phrase]:
        """Describes the types that xsi:type or a type alternative can give an element."""
        t, section = self.t, field_doc.section
        if section and section.derived and not field.abstract and not field_doc.value:
            allowed = {one.key for one in self._schema.instance_types(field)}
            types = [type_link(one) for one in section.derived if one.type.key in allowed]
            template = N_("{attribute} may name another type: {names}.")
            if section.type.abstract:
                template = N_("{attribute} must name its type: {names}.")
            if types:
                yield say(t, template, attribute=Literal("xsi:type"), names=self._any_of(types))
        for alternative in field.alternatives:
            name: Phrase | Literal
            if described := self.reference.section_of.get(alternative.type):
                name = type_link(described)
            else:
                name = self.type_name(alternative.type) or self._in_words(alternative.type)
            if alternative.test:
                test = Literal(alternative.test)
                yield say(t, N_("When {test}, its type is {name}."), test=test, name=name)
            else:
                yield say(t, N_("Otherwise its type is {name}."), name=name)

    def _any_of(self, names: Iterable[Link]) -> Phrase:
        """Lists alternatives, cut short because a long list would be repeated at every use."""
        found = list(names)
        if len(found) <= _MOST_NAMES:
            return either(self.t, found)
        return say(self.t, N_("{names} and others"), names=joined(found[:_MOST_NAMES]))

    def _in_words(self, key: str) -> Phrase:
        simple = self._schema.value_type(key)
        if simple is None:
            return Phrase((self.t("empty element"),))
        kind, limits = self.value(simple.key)
        # A sentence has no room for a fold-out.
        return joined([Phrase((kind,)), *map(_with_inline_expressions, limits)])

    def section_notes(self, section: TypeDoc) -> list[Phrase]:
        t, found, notes = self.t, section.type, []
        if section.base:
            template = N_("Restricts {base}.")
            if found.derivation == "extension":
                template = N_("Extends {base}.")
            notes.append(say(t, template, base=type_link(section.base)))
        if found.abstract:
            notes.append(say(t, N_("Abstract: a document uses a type derived from it.")))
        if section.derived:
            notes.append(
                say(t, N_("Derived types: {names}."), names=joined(map(type_link, section.derived)))
            )
        if found.value:
            notes.append(say(t, N_("Its value: {value}."), value=self._in_words(found.value)))
        if found.mixed:
            notes.append(say(t, N_("Text may stand between its elements.")))
        if section.recursive:
            notes.append(say(t, N_("Recursive: it can occur inside itself.")))
        if found.open_content:
            template = N_("Other elements may stand anywhere among these. {terms}")
            if found.open_mode == "suffix":
                template = N_("Other elements may follow these. {terms}")
            notes.append(say(t, template, terms=self.wildcard(found.open_content)))
        if found.any_attribute:
            terms = self.wildcard(found.any_attribute)
            notes.append(say(t, N_("Any other attribute is allowed. {terms}"), terms=terms))
        return notes

    def assertion(self, test: str) -> Phrase:
        return say(self.t, N_("It must satisfy {test}."), test=Literal(" ".join(test.split())))

    def sample(self, sample: Sample) -> str:
        """Describes a sample that has no text of its own."""
        return f"{self._sample_kind(sample)} {self.placeholder_note(sample)}".rstrip()

    def placeholder_note(self, sample: Sample) -> str:
        if sample.file in self.reference.samples_with_placeholders:
            return self.t("It has invented values as placeholders.")
        return ""

    def _sample_kind(self, sample: Sample) -> str:
        name = local_name(sample.root)
        if sample.kind == "minimal":
            return self.t("{name} with only what is required.", name=name)
        if sample.kind == "complete":
            return self.t("{name} with its optional parts filled in too.", name=name)
        return self.t("An example of {name}.", name=name)
