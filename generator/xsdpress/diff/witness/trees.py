"""A witness as a tree, which can be written out in the namespaces of either schema."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import groupby
from xml.sax.saxutils import escape

from ...runtime.xml.names import XML, XS, XSI, local_name, namespace_of

_ESCAPES = {"\r": "&#13;", "\n": "&#10;", "\t": "&#9;"}
_LONGEST_RUN = 4


class QNameValue(str):
    """A QName value in Clark notation, which gets its prefix when it is written."""

    __slots__ = ()


@dataclass(eq=False)
class Tree:
    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    text: str = ""
    #: The same tree can be here many times.
    children: list[Tree] = field(default_factory=list)
    #: What the sketch set: the tags of attributes, `#text`, `#children`, and `#` for its presence.
    asked: set[str] = field(default_factory=set)

    def size(self) -> int:
        """About how many characters it takes to write."""
        own = 2 * len(local_name(self.tag)) + len(self.text) + 8
        own += sum(len(local_name(tag)) + len(text) + 4 for tag, text in self.attributes.items())
        return own + sum(child.size() * times for child, times in Counter(self.children).items())

    def trimmed(self, most: int) -> Tree:
        """A copy in which no element has more children than that."""
        copies = {child: child.trimmed(most) for child in dict.fromkeys(self.children)}
        kept = self.children
        if len(kept) > most:
            kept = kept[: most // 2] + kept[-most // 2 :]
        return replace(self, children=[copies[child] for child in kept])

    def walk(self) -> Iterator[Tree]:
        yield self
        for child in dict.fromkeys(self.children):
            yield from child.walk()


def written(
    root: Tree, prefixes: Mapping[str, str], moves: Mapping[str, str], *, abridged: bool = False
) -> str:
    """`moves` gives the namespace to write in place of some of the tree's."""
    trees = list(root.walk())
    values = (value for tree in trees for value in (tree.text, *tree.attributes.values()))
    names = [*(tree.tag for tree in trees), *(v for v in values if isinstance(v, QNameValue))]
    default = namespace_of(root.tag) if all(map(namespace_of, names)) else ""
    known = {**prefixes, XS: "xs", XSI: "xsi", XML: "xml"}
    used = {"": default} if default else {}

    def qualified(tag: str, *, is_attribute: bool = False) -> str:
        namespace = namespace_of(tag)
        if not namespace or (namespace == default and not is_attribute):
            return local_name(tag)
        free = (f"ns{n}" for n in range(1, len(known) + 2) if f"ns{n}" not in known.values())
        prefix = known.setdefault(namespace, next(free))
        if namespace != XML:
            used[prefix] = namespace
        return f"{prefix}:{local_name(tag)}"

    def value(text: str) -> str:
        return qualified(text) if isinstance(text, QNameValue) else escape(text, _ESCAPES)

    def element(tree: Tree, indent: str) -> str:
        name, inner = qualified(tree.tag), value(tree.text)
        attributes = "".join(
            f' {qualified(tag, is_attribute=True)}="{_quoted(value(text))}"'
            for tag, text in tree.attributes.items()
        )
        below = "" if inner or not indent else f"{indent}  "
        for _, run in groupby(tree.children, lambda child: child.tag):
            children = list(run)
            is_cut = abridged and len(children) > _LONGEST_RUN
            shown = children[:2] if is_cut else children
            texts = {child: below + element(child, below) for child in dict.fromkeys(shown)}
            inner += "".join(texts[child] for child in shown)
            inner += f"{below}<!-- … × {len(children)} -->" if is_cut else ""
        inner += indent if below and tree.children else ""
        return f"<{name}{attributes}>{inner}</{name}>" if inner else f"<{name}{attributes}/>"

    text, opening = element(root, "\n"), f"<{qualified(root.tag)}"
    declarations = "".join(
        f' {f"xmlns:{prefix}".rstrip(":")}="{_quoted(escape(moves.get(uri, uri)))}"'
        for prefix, uri in used.items()
    )
    return opening + declarations + text.removeprefix(opening)


def _quoted(escaped: str) -> str:
    return escaped.replace('"', "&quot;")
