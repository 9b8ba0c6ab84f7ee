"""Lists what the search finds. It is a script, since a page on file:// cannot fetch JSON."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import NamedTuple

from ..model.descriptions import Describer, value_type_target
from ..model.urls import Target, rule_target
from ..pages.markup import plain_text
from ..pages.page import ProsePage
from .formatter import href

_LONGEST_TEXT = 600


class Hit(NamedTuple):
    kind: str
    name: str
    #: Where it is: the path of a field's parent, a code's list or a heading's page.
    place: str
    text: str
    target: Target
    #: More words that find it, such as its Python name.
    alias: str = ""


def hits(wording: Describer, pages: list[ProsePage]) -> Iterator[Hit]:
    """Among equal matches the earlier wins, so fields near the root come first."""
    reference, t, language = wording.reference, wording.t, wording.t.language
    for entry in sorted(reference.entries(), key=lambda entry: len(entry.trail)):
        if entry.is_primary:
            place = entry.path.removesuffix(f"/{entry.name}")
            text = entry.field.text.get(language)[:_LONGEST_TEXT]
            yield Hit(t("field"), entry.name, place, text, entry.target, entry.python_name)
    for section in reference.sections:
        if section.type.name and (len(section.uses) != 1 or section.title != section.type.key):
            text = section.type.text.get(language)[:_LONGEST_TEXT]
            yield Hit(t("type"), section.type.key, "", text, section.target, section.python_name)
    for key, simple in reference.value_types.items():
        yield Hit(t("type"), key, "", simple.text.get(language), value_type_target(key))
    for found in reference.code_lists.values():
        if found.type.name:
            yield Hit(t("code list"), found.title, "", found.type.text.get(language), found.target)
        for code in found.type.codes:
            target = Target(found.target.page, code_anchor(code.value))
            yield Hit(t("code"), code.value, found.title, code.text.get(language), target)
    for rule in reference.standard.rules:
        yield Hit(t("rule"), rule.code, "", rule.summary.get(language), rule_target(rule.code))
    for page in pages:
        yield from _passages(page, t("guide"))


def code_anchor(value: str) -> str:
    return "code-" + "".join(c if c.isalnum() or c in "-_." else f"~{ord(c):x}~" for c in value)


def _passages(page: ProsePage, kind: str) -> Iterator[Hit]:
    title = page.source.title
    passages = [(title, "", [page.source.description])]
    for opening, token in zip(page.tokens, page.tokens[1:], strict=False):
        if opening.type == "heading_open":
            passages.append((plain_text(token), str(opening.attrs["id"]), []))
        elif token.type == "inline":
            passages[-1][2].append(plain_text(token))
    for name, anchor, texts in passages:
        yield Hit(kind, name, title if anchor else "", " ".join(texts), Target(page.slug, anchor))


def index_script(by_folder: list[tuple[str, list[Hit]]]) -> bytes:
    """Rows name their longer, repeated strings by position in a table."""
    strings: dict[str, int] = {}

    def shared(text: str) -> int:
        return strings.setdefault(text, len(strings))

    rows = [
        [
            *(hit.name, hit.alias, hit.target.anchor if hit.target.anchor != hit.name else 0),
            *map(shared, (folder + href(Target(hit.target.page)), hit.kind, hit.place, hit.text)),
        ]
        for folder, found in by_folder
        for hit in found
    ]
    data = json.dumps(
        {"rows": rows, "strings": list(strings)}, ensure_ascii=False, separators=(",", ":")
    )
    return f"window.xsdpressIndex = {data.replace('<', chr(92) + 'u003c')};\n".encode()
