"""Places the boxes and lines of a section's diagram, an indented tree of its fields."""

from __future__ import annotations

from dataclasses import dataclass, field
from unicodedata import east_asian_width

from ...runtime.language import Translator
from ..model.descriptions import span
from ..model.reference import FieldDoc, GroupDoc, Item, TypeDoc
from .formatter import href

_ROW, _BOX, _INDENT, _LINE_OFFSET, _MARGIN = 32, 24, 26, 12, 2
#: Of a character in the diagram's monospace font, with a little to spare.
_CHARACTER = 7.3
_LONGEST = 34


@dataclass(kw_only=True, slots=True)
class Box:
    """One labelled box, placed in pixels."""

    #: `section`, `element`, `attribute`, `wildcard`, or a kind of group.
    kind: str
    text: str
    x: int
    y: int
    width: int
    count: str = ""
    optional: bool = False
    repeats: bool = False
    #: It has fields of its own, on the page that it links to.
    opens: bool = False
    href: str = ""


@dataclass(kw_only=True)
class Diagram:
    """The boxes of a section, and the lines between them."""

    boxes: list[Box] = field(default_factory=list)
    #: SVG path data: the solid lines, the dashed ones to what is optional, and a choice's forks.
    lines: str = ""
    dashes: str = ""
    forks: str = ""

    @property
    def width(self) -> int:
        return max(b.x + b.width + 12 + _width(b.count) for b in self.boxes)

    @property
    def height(self) -> int:
        return len(self.boxes) * _ROW


def _width(text: str) -> int:
    wide = 0 if text.isascii() else sum(east_asian_width(c) in "WF" for c in text)
    return round((len(text) + wide) * _CHARACTER)


def _short(name: str) -> str:
    return name if len(name) <= _LONGEST else f"{name[: _LONGEST - 13]}…{name[-12:]}"


def draw(section: TypeDoc, t: Translator) -> Diagram:
    title = _short(section.title)
    top = Box(kind="section", text=title, x=_MARGIN, y=_MARGIN, width=_width(title) + 18)
    diagram = Diagram(boxes=[top])
    _add_boxes(diagram, top, [*section.attributes, *filter(None, [section.content])], t)
    return diagram


def _add_boxes(diagram: Diagram, parent: Box, items: list[Item], t: Translator) -> None:
    line_x, middle = parent.x + _LINE_OFFSET, parent.y + _BOX
    for item in items:
        box = _box(item, parent.x + _INDENT, _MARGIN + len(diagram.boxes) * _ROW, t)
        diagram.boxes.append(box)
        middle = box.y + _BOX // 2
        connector = f"M{line_x} {middle}H{box.x}"
        if box.optional:
            diagram.dashes += connector
        else:
            diagram.lines += connector
        if parent.kind == "choice":
            diagram.forks += f"M{line_x} {middle - 5}l5 5-5 5-5-5z"
        if isinstance(item, GroupDoc):
            _add_boxes(diagram, box, item.items, t)
    diagram.lines += f"M{line_x} {parent.y + _BOX}V{middle}"


def _box(item: Item, x: int, y: int, t: Translator) -> Box:
    address, opens = "", False
    if isinstance(item, FieldDoc):
        kind, text = "attribute" if item.is_attribute else "element", _short(item.name)
        address = f"#{item.target.anchor}"
        if item.is_abstract:
            kind += " abstract"
        elif item.section and item.section.content:
            opens = True
            address = href(item.section.target_at(item.path))
    elif isinstance(item, GroupDoc):
        names = {"sequence": t("in order"), "choice": t("one of"), "all": t("any order")}
        kind, text = item.kind, names[item.kind]
    else:
        kind, text = "wildcard", t("any element")
    return Box(
        kind=kind,
        text=text,
        x=x,
        y=y,
        width=_width(text) + (30 if opens else 18),
        count="" if (item.min, item.max) == (1, 1) else span(item.min, item.max),
        optional=not item.min,
        repeats=item.max != 1,
        opens=opens,
        href=address,
    )
