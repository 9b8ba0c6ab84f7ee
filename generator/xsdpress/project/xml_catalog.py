"""Reads an OASIS XML catalog into the same table that `[locations]` gives."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import unquote

from ..errors import InputError
from ..loader.locating import is_url
from ..loader.schema_file import parse_file
from ..runtime.xml.names import XML, local_name
from ..runtime.xml.parsing import Node

#: By kind of entry: the key, as a pattern for its attributes, and the attribute with the file.
_ENTRIES = {
    "uri": ("{name}", "uri"),
    "system": ("{systemId}", "uri"),
    "public": ("{publicId}", "uri"),
    "uriSuffix": ("*{uriSuffix}", "uri"),
    "systemSuffix": ("*{systemIdSuffix}", "uri"),
    "rewriteURI": ("{uriStartString}*", "rewritePrefix"),
    "rewriteSystem": ("{systemIdStartString}*", "rewritePrefix"),
}
_OTHER_CATALOGS = ("nextCatalog", "delegateURI", "delegateSystem", "delegatePublic")


def read_catalogs(paths: Sequence[Path]) -> dict[str, Path]:
    """Local files by URL or namespace. The first entry for a key wins; remote ones are ignored."""
    locations: dict[str, Path] = {}
    pending = list(paths)
    seen = set()
    for path in pending:
        if path.resolve() in seen:
            continue
        seen.add(path.resolve())
        root = parse_file(path, "catalog").root
        if local_name(str(root.tag)) != "catalog":
            cause = f"not an OASIS XML catalog: the root is <{local_name(str(root.tag))}>"
            raise InputError(path, cause, root.sourceline)
        for node in root.iter("*"):
            kind = local_name(str(node.tag))
            if kind in _ENTRIES and (entry := _entry(path, node, *_ENTRIES[kind])):
                locations.setdefault(*entry)
            elif kind in _OTHER_CATALOGS:
                other = _local_path(path, node, node.get("catalog", ""))
                # The standard says to pass over a catalog that is not there.
                pending += [other] if other and other.is_file() else []
    return locations


def _entry(catalog: Path, node: Node, key: str, attribute: str) -> tuple[str, Path] | None:
    try:
        key = key.format_map(dict(node.items()))
        target = str(node.attrib[attribute])
    except KeyError as missing:
        cause = f"<{local_name(str(node.tag))}> needs the attribute {missing.args[0]}"
        raise InputError(catalog, cause, node.sourceline) from None
    if attribute == "rewritePrefix":
        target += "*"
    path = _local_path(catalog, node, target)
    return (key, path) if path else None


def _local_path(catalog: Path, node: Node, reference: str) -> Path | None:
    """Resolves a reference against the catalog's folder and each xml:base around the entry."""
    holders = reversed([node, *node.iterancestors()])
    bases = [holder.get(f"{{{XML}}}base", "") for holder in holders]
    if any(is_url(one) and not one.startswith("file:") for one in (*bases, reference)):
        return None
    folders = [base[: base.rfind("/") + 1] for base in bases]
    steps = [re.sub(r"^file:(//[^/]*)?(/(?=\w:))?", "", one) for one in (*folders, reference)]
    return Path(os.path.normpath(catalog.parent.joinpath(*map(unquote, steps))))
