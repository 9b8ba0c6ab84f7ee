"""Writes the paragraphs, lists, tables and links of a description as HTML."""

from __future__ import annotations

from html import escape

from ..model.blocks import Block, ItemList, TextTable, with_links


def running_text(text: str) -> str:
    """Escapes a text, with its line breaks and links."""
    return with_links(text, escape, _link).replace("\n", "<br>")


def _link(address: str) -> str:
    return f'<a href="{escape(address)}" rel="nofollow noreferrer">{escape(address)}</a>'


def block_html(block: Block) -> str:
    if isinstance(block, ItemList):
        tag = "ol" if block.is_numbered else "ul"
        items = "".join(f"<li>{''.join(map(block_html, item))}</li>" for item in block.items)
        return f"<{tag}>{items}</{tag}>"
    if isinstance(block, TextTable):
        head = "".join(f'<th scope="col">{running_text(cell)}</th>' for cell in block.head)
        if head:
            head = f"<thead><tr>{head}</tr></thead>"
        return f"<table>{head}<tbody>{''.join(map(_row, block.rows))}</tbody></table>"
    return running_text(block)


def _row(cells: list[str]) -> str:
    return f"<tr>{''.join(f'<td>{running_text(cell)}</td>' for cell in cells)}</tr>"
