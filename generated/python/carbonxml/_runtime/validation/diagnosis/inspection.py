"""Checks chosen elements of a document against the model."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from ...schema.model import ComplexType, Element, SimpleType
from ...schema.type_resolver import Declared
from ...xml.names import XSI_NIL, is_nil
from ...xml.parsing import Node
from .attributes import check_attributes, check_nil, check_type
from .children import ChildrenCheck
from .content import ContentMatcher
from .local_types import inconsistent_children, local_declarations
from .problems import DiagnosisContext, Problem
from .quoting import name_of, quoted
from .simple_values import ValueCheck
from .unknown_elements import attribute_as_element

_WHITESPACE = " \t\r\n"
#: How many levels above a missing element the problem that accounts for it may be.
_ACCOUNTING_LEVELS = 3

#: An element that is yet to be checked, with its declaration.
_Pending = tuple[Node, Element | None]


class Inspection:
    """Checks the elements that it is asked to, each once, and collects their problems."""

    def __init__(self, context: DiagnosisContext) -> None:
        self._context = context
        self.values = ValueCheck(context)
        #: The elements whose children do not fit, and those that could not be checked at all.
        self.with_bad_content: set[Node] = set()
        self._models: dict[str, ContentMatcher] = {}
        self._local_declarations: dict[str, dict[str, Element]] = {}
        self._problems: dict[Problem, None] = {}
        self._checked_alone: set[Node] = set()
        self._checked_subtrees: set[Node] = set()
        self._additions = 0
        #: The limit, plus the problems that are known not to count because others explain them.
        self._capacity = context.limit
        #: By the outline of a valid element, the declarations of its children, last first.
        self._valid_outlines: dict[tuple[object, ...], list[Element | None]] = {}

    @property
    def is_full(self) -> bool:
        """Whether there are more problems than the limit."""
        if len(self._problems) > self._capacity:
            self._capacity = self._context.limit + len(self._problems) - len(self.problems())
        return len(self._problems) > self._capacity

    def add(self, problem: Problem) -> None:
        self._problems[problem] = None
        self._additions += 1

    def nodes_with_problems(self) -> set[Node]:
        return {problem.node for problem in self._problems}

    def problems(self) -> list[Problem]:
        """The problems so far, without the absences that another problem accounts for."""
        accounted = Counter(
            (problem.scope, name) for problem in self._problems for name in problem.accounts_for
        )
        kept = []
        for problem in self._problems:
            absence = next(filter(accounted.get, _absences(problem)), None)
            if absence:
                accounted[absence] -= 1
            else:
                kept.append(problem)
        return kept

    def inspect(self, node: Node, *, whole: bool = False) -> None:
        """Checks an element's attributes, text and list of children; if `whole`, its subtree."""
        checked = self._checked_subtrees if whole else self._checked_alone
        if node in checked or node in self._checked_subtrees:
            return
        if not self._checked_subtrees.isdisjoint(node.iterancestors()):
            return
        checked.add(node)
        declared = self._context.resolver.of(node)
        if declared is None or self.is_full:
            return
        if whole:
            self._walk([(node, declared.element)])
        elif intended := self._check_element(declared, list(node)):
            self._checked_subtrees.update(intended)
            self._walk([(inner, one.element) for inner, one in reversed(intended.items())])

    def content_matcher(self, node: Node) -> ContentMatcher | None:
        """The content model that an element's children have been checked against, if any."""
        declared = self._context.resolver.of(node)
        return self._models.get(declared.type.key) if declared else None

    def _walk(self, stack: list[_Pending]) -> None:
        """Checks subtrees. Large documents repeat themselves, so a valid outline is remembered."""
        valid_outlines = self._valid_outlines
        while stack:
            node, element = stack.pop()
            last_first = node[::-1] if len(node) else []
            outline = (
                id(element),
                node.text,
                *node.items(),
                *[(child.tag, child.tail) for child in last_first],
            )
            if (elements := valid_outlines.get(outline)) is not None:
                stack += zip(last_first, elements, strict=False)
                continue
            declared = self._context.resolver.declared(node, element)
            additions_before = self._additions
            intended = self._check_element(declared, last_first[::-1])
            has_problems = self._additions > additions_before
            if has_problems and self.is_full:
                return
            pending = []
            if intended is not None:
                pending = self._to_enter(declared, last_first, intended)
            stack += pending
            is_entered_fully = intended is None or len(pending) == len(last_first)
            if not has_problems and is_entered_fully and self._outline_decides(node, element):
                valid_outlines[outline] = [declaration for _, declaration in pending]

    def _to_enter(
        self, parent: Declared, children: list[Node], intended: dict[Node, Declared]
    ) -> list[_Pending]:
        """What is to be checked inside an element."""
        pending = []
        for node, declared in intended.items():
            self._checked_subtrees.add(node)
            if node.getparent() is not parent.node:
                pending.append((node, declared.element))
        resolve_child = self._context.resolver.child
        for child in children:
            if found := intended.get(child) or resolve_child(parent.type, child):
                pending.append((child, found.element))
        return pending

    def _outline_decides(self, node: Node, element: Element | None) -> bool:
        """Whether every element with the same outline is as valid as this one."""
        if self._context.omissions or node in self.with_bad_content:
            return False
        # What a type alternative or a prefix means depends on the ancestors too.
        if element and element.alternatives:
            return False
        return ":" not in "".join([node.text or "", *node.values()])

    def _check_element(
        self, declared: Declared, children: list[Node]
    ) -> dict[Node, Declared] | None:
        """Returns the descendants that were read as other elements; None if not to be entered."""
        node, _, owner = declared
        needs_attributes = isinstance(owner, ComplexType) and (owner.attributes or owner.abstract)
        if (needs_attributes or len(node.attrib)) and not self._check_start_tag(declared):
            return None
        if simple := self._context.schema.value_type(owner.key):
            if children:
                self._add_content_problems(node, self._elements_in_value(declared, children))
            else:
                self._check_value(declared, simple)
            return None
        assert isinstance(owner, ComplexType)
        if owner.mixed:
            problem = self._mixed_text_problem(declared)
        else:
            problem = self._unexpected_text(node, owner, children)
        if problem:
            self._add_content_problems(node, [problem])
        return self._check_children(node, owner, children)

    def _check_start_tag(self, declared: Declared) -> bool:
        """Checks the attributes, and returns whether the content is to be checked too."""
        node = declared.node
        if problem := check_type(self._context, declared):
            self._add_content_problems(node, [problem])
            return False
        for problem in check_attributes(self._context, self.values, declared):
            self.add(problem)
            if self.is_full:
                return False
        for implied in self._context.resolver.implied_values(declared):
            if implied.attribute and (problem := self.values.check_entities(*implied)):
                self.add(problem)
        if node.get(XSI_NIL) is None:
            return True
        if problem := check_nil(self._context, declared):
            self.add(problem)
            if not len(node) and not node.text:
                return False
        return not is_nil(node)

    def _check_children(
        self, node: Node, owner: ComplexType, children: list[Node]
    ) -> dict[Node, Declared]:
        if owner.key not in self._models:
            self._models[owner.key] = ContentMatcher(self._context, owner)
            self._local_declarations[owner.key] = local_declarations(self._context.resolver, owner)
        if local := self._local_declarations[owner.key]:
            for problem in inconsistent_children(self._context, owner, local, children):
                self._add_content_problems(node, [problem])
        model = self._models[owner.key]
        repairs = model.repairs(node, children)
        if not repairs and not model.has_strict_wildcard:
            return {}
        check = ChildrenCheck(model, node, children, repairs)
        if repairs or check.problems:
            self._add_content_problems(node, check.problems)
        take_as = self._context.resolver.take_as
        return {child: take_as(child, element) for child, element in check.intended.items()}

    def _add_content_problems(self, node: Node, problems: Iterable[Problem]) -> None:
        self.with_bad_content.add(node)
        for problem in problems:
            self.add(problem)

    def _check_value(self, declared: Declared, simple: SimpleType) -> None:
        node, element, _ = declared
        text = node.text or ""
        if not text and element and element.value_constraint is not None:
            # The type that the document chooses may refuse it. A QName is in Clark notation.
            text = element.value_constraint
            if simple.primitive in ("QName", "NOTATION"):
                return
        if node in self._context.omissions and not text.strip():
            return
        if problem := self.values.check(node, element, simple, text):
            self.add(problem)

    def _elements_in_value(self, declared: Declared, children: list[Node]) -> Iterator[Problem]:
        problems = [attribute_as_element(self._context, declared.type, c) for c in children[:20]]
        yield from filter(None, problems)
        if None in problems:
            child = children[problems.index(None)]
            message = self._context.t(
                "{parent} holds a value, so it cannot have an element such as {name} inside.",
                parent=name_of(declared.node.tag),
                name=name_of(child.tag),
            )
            yield Problem("element.in-value", message, child)

    def _mixed_text_problem(self, declared: Declared) -> Problem | None:
        """Mixed content takes any text, unless the element has a fixed value."""
        node, element, _ = declared
        if element is None or element.fixed is None or not (len(node) or node.text):
            return None
        if len(node):
            return next(self._elements_in_value(declared, [node[0]]))
        string = self._context.schema.simple("xs:string")
        return self.values.check(node, element, string, node.text or "")

    def _unexpected_text(
        self, node: Node, owner: ComplexType, children: list[Node]
    ) -> Problem | None:
        t = self._context.t
        text = (node.text or "").strip(_WHITESPACE)
        if not text:
            for child in children:
                if child.tail and (tail := child.tail.strip(_WHITESPACE)):
                    message = t(
                        "{parent} holds only elements, but the text {value} follows {name}.",
                        parent=name_of(node.tag),
                        value=quoted(tail),
                        name=name_of(child.tag),
                    )
                    return Problem("text.unexpected", message, child)
            # An empty type does not even allow whitespace.
            is_empty_type = not (owner.content or owner.open_content)
            if not is_empty_type or children or not node.text or node in self._context.omissions:
                return None
            text = node.text
        names = {"parent": name_of(node.tag), "value": quoted(text)}
        if owner.content:
            message = t("{parent} holds only elements, but it has the text {value}.", **names)
        else:
            message = t("{parent} must be empty, but it has the text {value}.", **names)
        return Problem("text.unexpected", message, node)


def _absences(problem: Problem) -> list[tuple[Node | None, str]]:
    """Each name that a problem lacks, with each scope in which another may account for it."""
    if not problem.lacks:
        return []
    scopes = [problem.node]
    if problem.code != "attribute.missing":
        scopes += list(problem.node.iterancestors())[:_ACCOUNTING_LEVELS]
    return [(scope, name) for scope in scopes for name in problem.lacks]
