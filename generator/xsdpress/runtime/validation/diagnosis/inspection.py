"""Checks chosen elements of a document against the model."""

from __future__ import annotations

from collections.abc import Iterator

from ...schema.model import ComplexType, Element, SimpleType
from ...schema.type_resolver import Declared
from ...xml.names import XSI_NIL, is_nil
from ...xml.parsing import Node
from .attributes import check_attributes, check_nil, check_type
from .children import Reading
from .content import ContentModel
from .problems import DiagnosisContext, Problem
from .quoting import name_of, quoted
from .simple_values import ValueCheck
from .unknown_elements import as_element

_BLANKS = " \t\r\n"
_REACH = 3


class Inspection:
    def __init__(self, context: DiagnosisContext) -> None:
        self._context = context
        self.values = ValueCheck(context)
        self._models: dict[str, ContentModel] = {}
        self._problems: dict[Problem, None] = {}
        self._alone: set[Node] = set()
        self._whole: set[Node] = set()
        #: The elements whose children do not fit, and those that could not be judged at all.
        self.troubled: set[Node] = set()
        self._added = 0
        self._due = context.limit
        #: The declarations of the children, last first, by the outline of their parent.
        self._sound: dict[tuple[object, ...], list[Element | None]] = {}

    @property
    def is_full(self) -> bool:
        """There is at least one problem more than the cap."""
        if len(self._problems) > self._due:
            self._due = self._context.limit + len(self._problems) - len(self.problems())
        return len(self._problems) > self._due

    def add(self, problem: Problem) -> None:
        self._problems[problem] = None
        self._added += 1

    def blamed(self) -> set[Node]:
        return {problem.node for problem in self._problems}

    def problems(self) -> list[Problem]:
        """Without the absences that another problem accounts for."""
        excuses: dict[tuple[Node | None, str], int] = {}
        for problem in self._problems:
            for name in problem.accounts_for:
                excuses[problem.scope, name] = excuses.get((problem.scope, name), 0) + 1
        kept = []
        for problem in self._problems:
            near = [problem.node, *problem.node.iterancestors()] if problem.lacks else []
            reach = 1 if problem.code == "attribute.missing" else _REACH + 1
            keys = ((scope, name) for scope in near[:reach] for name in problem.lacks)
            if key := next((key for key in keys if excuses.get(key)), None):
                excuses[key] -= 1
            else:
                kept.append(problem)
        return kept

    def inspect(self, node: Node, *, whole: bool = False) -> None:
        """The element's attributes, text and list of children; if `whole`, all that is inside."""
        if (not whole and node in self._alone) or node in self._whole:
            return
        if not self._whole.isdisjoint(node.iterancestors()):
            return
        (self._whole if whole else self._alone).add(node)
        declared = self._context.governing.of(node)
        if declared is None or self.is_full:
            return
        if whole:
            self._walk([(node, declared.element)])
        elif meant := self._element(declared, list(node)):
            self._whole.update(meant)
            self._walk([(inner, one.element) for inner, one in reversed(meant.items())])

    def _walk(self, pending: list[tuple[Node, Element | None]]) -> None:
        """A large document repeats itself, so an element just like a sound one is not checked."""
        governing, sound = self._context.governing, self._sound
        while pending:
            node, element = pending.pop()
            children = node[::-1] if len(node) else []
            outline = (
                id(element),
                node.text,
                *node.items(),
                *[(child.tag, child.tail) for child in children],
            )
            if (elements := sound.get(outline)) is not None:
                pending += zip(children, elements, strict=False)
                continue
            declared, before = governing.declared(node, element), self._added
            meant = self._element(declared, children[::-1])
            if self._added > before and self.is_full:
                return
            inner = (
                [meant.get(c) or governing.child(declared.type, c) for c in children]
                if meant is not None
                else []
            )
            if meant:
                self._whole.update(meant)
                pending += [
                    (n, one.element) for n, one in meant.items() if n.getparent() is not node
                ]
            pending += [(one.node, one.element) for one in inner if one]
            # What a prefix or a type alternative means depends on the ancestors too.
            alone = not (element and element.alternatives) and ":" not in "".join(
                [node.text or "", *node.values()]
            )
            if alone and all(inner) and self._added == before and node not in self.troubled:
                sound[outline] = [one.element for one in inner if one]

    def _element(self, declared: Declared, children: list[Node]) -> dict[Node, Declared] | None:
        """The descendants that were taken for another element; None if it is not to be entered."""
        context, (node, _, owner) = self._context, declared
        has_attributes = len(node.attrib) > 0
        if has_attributes or (
            isinstance(owner, ComplexType) and (owner.attributes or owner.abstract)
        ):
            if problem := check_type(context, declared):
                self.add(problem)
                self.troubled.add(node)
                return None
            for problem in check_attributes(context, self.values, declared):
                self.add(problem)
            if node.get(XSI_NIL) is not None:
                if problem := check_nil(context, declared):
                    self.add(problem)
                if is_nil(node) or (problem and not children and not node.text):
                    return None
        if simple := context.schema.value_type(owner.key):
            for problem in self._simple_content(declared, simple, children):
                self.add(problem)
            return None
        assert isinstance(owner, ComplexType)
        for problem in self._text(declared, owner, children):
            self.add(problem)
            self.troubled.add(node)
        if owner.key not in self._models:
            self._models[owner.key] = ContentModel(context, owner)
        model = self._models[owner.key]
        repairs = model.repairs(children)
        if not repairs and not model.strict:
            return {}
        reading = Reading(model, node, children, repairs)
        for problem in reading.problems:
            self.add(problem)
        if repairs or reading.problems:
            self.troubled.add(node)
        return {n: context.governing.take_as(n, element) for n, element in reading.meant.items()}

    def _simple_content(
        self, declared: Declared, simple: SimpleType, children: list[Node]
    ) -> Iterator[Problem]:
        node, element, owner = declared
        text = node.text or ""
        if children:
            self.troubled.add(node)
            found = [as_element(self._context, owner, child) for child in children[:20]]
            yield from filter(None, found)
            if None in found:
                child = children[found.index(None)]
                message = self._context.t(
                    "{parent} holds a value, so it cannot have an element such as {name} inside.",
                    parent=name_of(node.tag),
                    name=name_of(child.tag),
                )
                yield Problem("element.in-value", message, child)
            return
        implied = not text and element and (element.default, element.fixed) != (None, None)
        if not implied and (problem := self.values.check(node, element, simple, text)):
            yield problem

    def _text(
        self, declared: Declared, owner: ComplexType, children: list[Node]
    ) -> Iterator[Problem]:
        node, element, _ = declared
        t = self._context.t
        if owner.mixed:
            if element and element.fixed is not None and (children or node.text):
                string = self._context.schema.simple("xs:string")
                if problem := self.values.check(node, element, string, "".join(node.itertext())):
                    yield problem
            return
        before, text = None, (node.text or "").strip(_BLANKS)
        for child in () if text else children:
            if (tail := child.tail) and (text := tail.strip(_BLANKS)):
                before = child
                break
        if not text and (owner.content or owner.open_content or children or not node.text):
            return
        names = {"parent": name_of(node.tag), "value": quoted(text or node.text or "")}
        if before is not None:
            message = t(
                "{parent} holds only elements, but the text {value} follows {name}.",
                **names,
                name=name_of(before.tag),
            )
            yield Problem("text.unexpected", message, before)
        elif owner.content:
            message = t("{parent} holds only elements, but it has the text {value}.", **names)
            yield Problem("text.unexpected", message, node)
        else:
            message = t("{parent} must be empty, but it has the text {value}.", **names)
            yield Problem("text.unexpected", message, node)
