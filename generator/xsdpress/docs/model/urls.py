"""Names pages and anchors. A name depends on its own component alone, so it never moves."""

from __future__ import annotations

import re
import unicodedata
import zlib
from functools import cache
from typing import NamedTuple

OVERVIEW = "index"
STRUCTURE = "structure"
ELEMENTS = "global-elements"
DATA_TYPES = "data-types"
VALIDATION = "validation"
SAMPLES = "samples"
#: The generated pages that a prose page may link to, and may not be named after.
FIXED_PAGES = (OVERVIEW, STRUCTURE, DATA_TYPES, VALIDATION, SAMPLES)

_WORD = re.compile(r"[A-Z]{2,}[0-9]*(?![a-z])|[A-Z]?[a-z0-9]+|[A-Z]")
_PLAIN = re.compile(r"([a-z]+:)?[A-Za-z][A-Za-z0-9]*(/[A-Za-z][A-Za-z0-9]*)*")
_LOWER = re.compile("[a-z0-9]+(-[a-z0-9]+)*")
_LONGEST = 72


class Target(NamedTuple):
    """A place in one schema's documentation, the same in every language."""

    page: str
    anchor: str = ""
    #: Which use of a shared section is meant, such as `/Order/Buyer`. The site's page follows it.
    path: str = ""
    #: The schema that `path` is in, for a page that several schemas have in common.
    schema: str = ""

    @property
    def is_outside(self) -> bool:
        """It is in another folder: among the pages that a family has in common, say."""
        return self.page.startswith("../")


def without_positions(path: str) -> str:
    """`/Order/Line[2]/Sku` is `/Order/Line/Sku` in a link."""
    return re.sub(r"\[\d+\]", "", path).rstrip("/")


def unaccented(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))


@cache
def slug(key: str) -> str:
    """Lower-case ASCII that tells keys apart even on a case-insensitive file system.

    `cac:PartyType` is `cac--party-type`, and `XMLNote/firstLine` is `xml_note._first-line`. Such
    spellings can be read back; any other key gets a checksum as well.
    """
    steps = []
    for step in unaccented(key).split("/"):
        prefix, _, name = step.rpartition(":")
        words = _words(name)
        if name[:1].islower():
            words = f"_{words}"
        steps.append(f"{_words(prefix)}--{words}" if prefix else words)
    readable = ".".join(step for step in steps if step)
    if _PLAIN.fullmatch(key) and len(readable) <= _LONGEST:
        return readable.replace("_-", "_")
    readable = readable.replace("_", "")[-_LONGEST:]
    return f"{readable}.{zlib.crc32(key.encode()) % 10**6:06}".lstrip(".-")


def _words(name: str) -> str:
    return "-".join(
        word.lower() + ("_" if word[:2].isalpha() and word[1:2].isupper() else "")
        for word in _WORD.findall(name)
    )


def type_page(key: str) -> str:
    """The keys of the anonymous types under a global element start with a slash."""
    return f"element.{slug(key[1:])}" if key.startswith("/") else f"type.{slug(key)}"


def document_page(element_key: str) -> str:
    return f"document.{slug(element_key[1:])}"


def sample_page(file: str) -> str:
    """For `minimal.xml`, `Order-minimal.xml`, `rush-job-Order.xml` or any other name."""
    stem = file.removesuffix(".xml")
    root, _, kind = stem.partition("-")
    scenario, _, last = stem.rpartition("-")
    if _LOWER.fullmatch(stem):
        return f"sample.{stem}"
    if _LOWER.fullmatch(kind):
        return f"sample.{slug(root)}.{kind}"
    if _LOWER.fullmatch(scenario):
        return f"sample.{scenario}.{slug(last)}"
    return f"sample.{slug(stem)}"


def rule_target(code: str) -> Target:
    return Target(VALIDATION, "rule-" + re.sub(r"[^\w.-]", "_", code))
