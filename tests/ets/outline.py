"""Checks the ETS schema against the outlines of the published description.

Run `python -m tests.ets.outline PATH`, where PATH is the folder that holds `ets/`.
"""

import argparse
import sys
from dataclasses import dataclass, field
from itertools import zip_longest
from pathlib import Path

from lxml import etree

SCHEMA = Path(__file__).parents[2] / "schema" / "ets"
XS = "{http://www.w3.org/2001/XMLSchema}"
ENTRIES = {"request.outline": 581, "report.outline": 239}
# The description uses the first under the name of the second, and never defines the third.
DEFINED_AS = {"AdditionalInformationType": "AdditionalInformation"}
UNDEFINED = "EquipmentMalfunctionsOrMissingDataType"


@dataclass(eq=False)
class Entry:
    name: str
    recurring_type: str | None
    children: list["Entry"] = field(default_factory=list)


def read_outline(path):
    """The root first, then the recurring types."""
    tops, open_entries = [], []
    for line in filter(str.strip, path.read_text(encoding="utf-8").splitlines()):
        name, _, recurring_type = line.partition(" @")[0].strip().partition(" = ")
        entry = Entry(name, recurring_type or None)
        del open_entries[(len(line) - len(line.lstrip())) // 2 :]
        (open_entries[-1].children if open_entries else tops).append(entry)
        open_entries.append(entry)
    return tops


def size(entries):
    return sum(1 + size(entry.children) for entry in entries)


class Schema:
    """Read with plain lxml, so that the check owes nothing to the generator."""

    def __init__(self, folder):
        self.globals = {
            (node.tag, node.get("name")): node
            for path in sorted(folder.glob("*.xsd"))
            for node in etree.parse(path).getroot().iterchildren(XS + "*")
        }

    def children(self, node):
        if node.tag == XS + "element" and node.get("type"):
            node = self.globals.get((XS + "complexType", node.get("type")), ())
        elif node.tag == XS + "group":
            node = self.globals[XS + "group", node.get("ref")]
        for child in node:
            if child.tag == XS + "element":
                yield child
            elif child.tag in (XS + "complexType", XS + "sequence", XS + "choice", XS + "group"):
                yield from self.children(child)


def compare(schema, tops):
    """The entries that the schema holds in their place, and what differs."""
    root, recurring = tops[0], {entry.name: entry for entry in tops[1:]}
    matched, faults, types_used = set(), [], {}

    def visit(entry, element, path):
        found = None if element is None else element.get("name")
        if entry is None or entry.name != found:
            faults.append(f"{path}: expected {entry and entry.name}, found {found}")
            return
        matched.add(entry)
        path, content = f"{path}/{found}", entry
        if name := entry.recurring_type:
            if types_used.setdefault(name, element.get("type")) != element.get("type"):
                faults.append(f"{path}: {name} is defined more than once")
            if name != UNDEFINED:
                content = recurring[DEFINED_AS.get(name, name)]
                matched.add(content)
        for child, declared in zip_longest(content.children, schema.children(element)):
            visit(child, declared, path)

    visit(root, schema.globals.get((XS + "element", root.name)), "")
    return matched, faults


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("path", type=Path, help="the folder that holds ets/")
    folder, schema, failed = parser.parse_args().path / "ets", Schema(SCHEMA), False
    for name, expected in ENTRIES.items():
        if not (folder / name).is_file():
            parser.error(f"{folder / name} does not exist")
        tops = read_outline(folder / name)
        matched, faults = compare(schema, tops)
        if not len(matched) == size(tops) == expected:
            faults.append(f"expected {expected} entries, all of them in the schema")
        print(f"{name}: {len(matched)} of {size(tops)} entries match in name, order and nesting")
        for fault in faults:
            print(f"{name}: {fault}", file=sys.stderr)
        failed |= bool(faults)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
