"""Makes the workbooks and the JSON Schemas that the site offers for each document.

The package makes the same files on request. So the site has them only up to a budget, which keeps a
large project's build quick and small, and past it names the command.
"""

from __future__ import annotations

import io
import json
import posixpath
import zipfile
from dataclasses import dataclass, field

from ...project.context import BuildContext, Files, SchemaContext
from ...runtime.findings import Refusal
from ...runtime.formats.json.keys import root_key
from ...runtime.formats.json_schema.documents import json_schema
from ...runtime.xml.names import local_name
from ...runtime.xml.parsing import Node, parse
from ..model.urls import slug

#: A family of more schemas than this has neither workbooks nor JSON Schemas on the site.
_LARGEST_FAMILY = 6
#: For the whole project: no document is started past these. Workbooks count unpacked, in the first
#: language.
_MOST_WORKBOOKS = 8
_WORKBOOK_BYTES = 2_500_000
_JSON_SCHEMA_BYTES = 3_000_000
#: A larger complete sample gives way to the minimal one.
_LARGEST_SAMPLE = 100_000


@dataclass
class DocumentOffer:
    """The files of one kind of document, each as a path inside `downloads/`."""

    tag: str
    name: str
    #: By language.
    blank: dict[str, str] = field(default_factory=dict)
    filled: dict[str, str] = field(default_factory=dict)
    #: False when it is known that no blank workbook can be made.
    fits_workbook: bool = True
    json_schema: str = ""


class Offers:
    """The downloads that are made from the package, or as the package would make them."""

    def __init__(self, context: BuildContext, wheel: Files) -> None:
        self._context = context
        self._workbooks_left = _MOST_WORKBOOKS
        self._workbook_bytes = self._json_bytes = 0
        self._roots = [tag for one in context.schemas for tag in one.model.schema.roots]
        self._elements = [tag for one in context.schemas for tag in one.plan.binding.elements]
        #: By path inside `downloads/`.
        self.files = dict(wheel)
        self.wheel = next(iter(wheel), "")
        #: By the name of the schema.
        self.documents: dict[str, list[DocumentOffer]] = {}
        family_size = sum(1 for schema in context.schemas if schema.config.family)
        for schema in context.schemas:
            offers = [DocumentOffer(tag, local_name(tag)) for tag in schema.model.schema.roots]
            self.documents[schema.config.name] = offers
            if not schema.config.family or family_size <= _LARGEST_FAMILY:
                for offer in offers:
                    stem = posixpath.join(schema.config.name, _file_stem(offer, offers))
                    self._add_workbooks(schema, offer, stem)
                    self._add_json_schema(schema, offer, stem)

    def _add_json_schema(self, schema: SchemaContext, offer: DocumentOffer, stem: str) -> None:
        if self._json_bytes > _JSON_SCHEMA_BYTES:
            return
        key = root_key(offer.tag, self._roots, self._elements)
        made = json_schema(schema.model.schema, offer.tag, key, self._context.config.languages[0])
        data = json.dumps(made, ensure_ascii=False, separators=(",", ":")).encode() + b"\n"
        offer.json_schema = f"{stem}.schema.json"
        self.files[offer.json_schema] = data
        self._json_bytes += len(data)

    def _add_workbooks(self, schema: SchemaContext, offer: DocumentOffer, stem: str) -> None:
        if not self._workbooks_left or self._workbook_bytes > _WORKBOOK_BYTES:
            return
        samples = {one.kind: one.data for one in schema.samples.documents if one.root == offer.tag}
        # A workbook has all that is required, which is as much as the minimal sample has.
        if "minimal" not in samples or len(samples["minimal"]) > _LARGEST_SAMPLE:
            return
        self._workbooks_left -= 1
        example = parse(samples["complete"]).root if "complete" in samples else None
        offer.blank = self._workbooks(schema, offer.tag, None, example, f"{stem}-blank")
        offer.fits_workbook = bool(offer.blank)
        for kind in ("complete", "minimal"):
            if kind in samples and len(samples[kind]) <= _LARGEST_SAMPLE and not offer.filled:
                root = parse(samples[kind]).root
                offer.filled = self._workbooks(schema, offer.tag, root, example, f"{stem}-filled")

    def _workbooks(
        self, schema: SchemaContext, tag: str, root: Node | None, example: Node | None, stem: str
    ) -> dict[str, str]:
        """Adds a workbook in each language, and returns their paths: none if it is refused."""
        from ...runtime.formats.workbook.writing import write_workbook

        name = schema.config.name
        made = {}
        try:
            for language, t in self._context.translators.items():
                made[language] = write_workbook(schema.model.schema, name, tag, root, example, t)
        except (Refusal, RecursionError):
            return {}
        with zipfile.ZipFile(io.BytesIO(made[self._context.config.languages[0]])) as first:
            self._workbook_bytes += sum(part.file_size for part in first.infolist())
        paths = {language: f"{stem}.{language}.xlsx" for language in made}
        self.files |= {paths[language]: data for language, data in made.items()}
        return paths


def _file_stem(offer: DocumentOffer, offers: list[DocumentOffer]) -> str:
    """The root's name, unless a disk could refuse it or take it for another root's."""
    alike = [one for one in offers if one.name.lower() == offer.name.lower()]
    if len(alike) == 1 and offer.name.isascii() and len(offer.name) < 100:
        return offer.name
    return slug(offer.tag)
