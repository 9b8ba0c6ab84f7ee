"""Large documents, made by repeating one element of a small one."""

from copy import deepcopy

from lxml import etree


def enlarge(data, name, *, count=None, megabytes=None, unique=None, separator="-"):
    """Repeats the last element called `name`, numbering its child called `unique`."""
    root = etree.fromstring(data, etree.XMLParser(remove_comments=True))
    *others, last = root.iter(f"{{*}}{name}")
    count = count or megabytes * 10**6 // len(etree.tostring(last))
    for number in range(count - len(others) - 1):
        copy = deepcopy(last)
        if unique:
            copy.find(f"{{*}}{unique}").text += f"{separator}{number}"
        last.addnext(copy)
    return etree.tostring(root, encoding="utf-8", xml_declaration=True)


def with_faults(data, name, text):
    """Puts `text` in every other element called `name`."""
    root = etree.fromstring(data)
    for node in list(root.iter(f"{{*}}{name}"))[::2]:
        node.text = text
    return etree.tostring(root, encoding="utf-8", xml_declaration=True)
