"""Writes a parsed prose page back as Markdown, with its links resolved and its embeds filled in."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode

from ..pages.page import Embed, ProsePage
from . import escaping
from .formatter import MarkdownFormatter

_WRAPPERS = {"em": "*", "strong": "**", "s": "~~"}
_ALIGNED = {"text-align:left": ":--", "text-align:center": ":-:", "text-align:right": "--:"}


class ProseWriter:
    """Turns the syntax tree of a page into Markdown. `embed` renders generated content."""

    def __init__(self, formatter: MarkdownFormatter, embed: Callable[[Embed], str]) -> None:
        self._formatter = formatter
        self._embed = embed

    def page(self, page: ProsePage) -> str:
        return self._blocks(SyntaxTreeNode(page.tokens))

    def _blocks(self, parent: SyntaxTreeNode, between: str = "\n\n") -> str:
        return between.join(map(self._block, parent.children))

    def _block(self, node: SyntaxTreeNode) -> str:
        match node.type:
            case "paragraph":
                lines = self._inline(node).split("\n")
                return "\n".join(map(escaping.line_start, lines))
            case "heading":
                text = self._inline(node).replace("\n", " ").replace(" #", " \\#")
                anchor = str(node.attrs["id"]).lower()
                level = "#" * int(node.tag[1])
                return f'<a id="{anchor}"></a>\n\n{level} {text}'
            case "fence" | "code_block":
                return escaping.fenced(node.content, node.info)
            case "blockquote":
                return "\n".join(f"> {line}".rstrip() for line in self._blocks(node).split("\n"))
            case "bullet_list" | "ordered_list":
                return self._list(node)
            case "table":
                return self._table(node)
            case "embed":
                found = node.meta.get("embed")
                return self._embed(found).strip() if found else escaping.code(f"::: {node.info}")
        return "---"

    def _list(self, node: SyntaxTreeNode) -> str:
        is_tight = all(
            one.hidden for item in node.children for one in item.children if one.type == "paragraph"
        )
        between = "\n" if is_tight else "\n\n"
        items = []
        for number, item in enumerate(node.children, int(node.attrs.get("start", 1))):
            marker = f"{number}{node.markup} " if node.type == "ordered_list" else f"{node.markup} "
            first, *rest = self._blocks(item, between).split("\n")
            indented = (" " * len(marker) + line if line else "" for line in rest)
            items.append("\n".join([marker + first, *indented]))
        return between.join(items)

    def _table(self, node: SyntaxTreeNode) -> str:
        rows = [row.children for part in node.children for row in part.children]
        lines = [[self._inline(cell) for cell in row] for row in rows]
        lines.insert(1, [_ALIGNED.get(str(cell.attrs.get("style")), "---") for cell in rows[0]])
        return "\n".join(f"| {' | '.join(line)} |" for line in lines)

    def _inline(self, parent: SyntaxTreeNode) -> str:
        return "".join(map(self._span, parent.children))

    def _span(self, node: SyntaxTreeNode) -> str:
        match node.type:
            case "text":
                # A last ! would make an image of a link that follows.
                is_in_link = any(one.type in ("link", "image") for one in _ancestors(node))
                escape = escaping.inline if is_in_link else escaping.linked
                text = escape(node.content)
                is_before_link = node.next_sibling and node.next_sibling.type == "link"
                return text[:-1] + "\\!" if is_before_link and text.endswith("!") else text
            case "code_inline":
                return escaping.code(node.content)
            case "softbreak":
                return "\n"
            case "hardbreak":
                return "<br>\n"
            case "link" if not node.meta.get("broken"):
                assert node.nester_tokens
                return f"[{self._inline(node)}]({self._href(node.nester_tokens.opening)})"
            case "image" if not node.meta.get("broken"):
                return f"![{self._inline(node)}]({node.meta['file']})"
        wrapper = _WRAPPERS.get(node.type, "")
        return wrapper + self._inline(node) + wrapper

    def _href(self, token: Token) -> str:
        if link := token.meta.get("link"):
            folder = f"../{link.standard}/" if "standard" in token.meta else ""
            return f"{folder}{link.slug}.md" + (f"#{link.anchor.lower()}" if link.anchor else "")
        if "target" in token.meta:
            return self._formatter.href(token.meta["target"])
        return escaping.address(str(token.attrs["href"]))


def _ancestors(node: SyntaxTreeNode) -> Iterator[SyntaxTreeNode]:
    while node.parent:
        node = node.parent
        yield node
