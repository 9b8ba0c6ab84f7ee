"""The shipped samples, and copies of them with a few changes."""

from copy import deepcopy
from importlib.resources import files

from carbonxml import ets
from lxml import etree

NAMESPACES = {None: "urn:carbonxml:ets:1"}
SAMPLES = files("carbonxml.ets") / "samples"


def edited(sample, changes=None):
    """`sample` is ROOT-KIND. Each key is the end of a path, and its first match changes.

    Text replaces the element's text, XML goes in after it, `...` repeats it and None removes it.
    """
    name, _, kind = sample.partition("-")
    file = f"{sample}.xml" if kind in ("minimal", "complete") else f"{kind}-{name}.xml"
    root = etree.fromstring((SAMPLES / file).read_bytes())
    for path, change in (changes or {}).items():
        node = root.find(f".//{path}", NAMESPACES)
        assert node is not None, path
        if change is None:
            node.getparent().remove(node)
        elif change is ...:
            node.addnext(deepcopy(node))
        elif change.startswith("<"):
            holder = etree.fromstring(f'<holder xmlns="{NAMESPACES[None]}">{change}</holder>')
            for added in reversed(holder):
                node.addnext(added)
        else:
            node.text = change
    return etree.tostring(root)


def findings(sample, changes=None, request_changes=None, lang=None):
    """A report is checked against the request of the same scenario."""
    root, _, kind = sample.partition("-")
    related = []
    if root == "EUETSReport":
        related.append(ets.loads(edited(f"EUETSRequest-{kind}", request_changes)))
    return ets.validate(edited(sample, changes), related=related, lang=lang).findings
