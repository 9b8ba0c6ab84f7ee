"""The authority on whether a tree is valid: libxml2, or xmlschema where that cannot be."""

from __future__ import annotations

import re
import threading
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple

from lxml import etree

from .components import Schema
from .declarations import Declarations
from .parsing import Node
from .values import member_for, tokens

#: Schema files get URLs under this one, which only the resolvers here can open.
BASE_URL = "http://schema.invalid/"
_PADDED = re.compile(r"(: '\s[^']*|\s)' is not a valid value")
_FIXED = "SCHEMAV_CVC_ELT_5_2_2_2_2"


@dataclass(frozen=True, slots=True, kw_only=True)
class Bundle:
    """A schema as self-contained UTF-8 files in one folder."""

    entry: str
    files: Mapping[str, bytes]
    engine: Literal["libxml2", "xmlschema-1.0", "xmlschema-1.1"] = "libxml2"
    #: The elements that can hold an IDREF, or an ID as text. libxml2 checks neither.
    reference_tags: tuple[str, ...] = ()


class Fault(NamedTuple):
    """A complaint in the engine's own words."""

    #: libxml2's error name (`SCHEMAV_…`), xmlschema's class of validator, `ID` or `IDREF`.
    kind: str
    message: str
    #: The engine's XPath to the element, when it gives no `node`.
    path: str | None = None
    node: Node | None = None


class Validator:
    """Safe to share between threads."""

    def __init__(
        self, bundle: Bundle, schema: Callable[[], Schema], compiled: etree.XMLSchema | None = None
    ) -> None:
        self._compiled = compiled
        self.bundle = bundle
        self._schema = schema
        self._lock = threading.Lock()

    @cached_property
    def _libxml2(self) -> etree.XMLSchema:
        return self._compiled or compile_libxml2(self.bundle)

    @cached_property
    def xmlschema(self) -> Any:
        return compile_xmlschema(self.bundle)

    def is_valid(self, root: Node) -> bool:
        return not self.faults(root, limit=1)

    def faults(self, root: Node, limit: int | None = None, *, literal: bool = False) -> list[Fault]:
        """libxml2 passes over what follows an unexpected element in the same parent.

        It also refuses a fixed value in another spelling, which counts only when `literal`.
        """
        found = []
        with self._lock:
            for fault in self._faults(root, literal):
                found.append(fault)
                if len(found) == limit:
                    break
        return found

    def _faults(self, root: Node, literal: bool) -> Iterator[Fault]:
        if self.bundle.engine != "libxml2":
            yield from self._xmlschema_faults(root)
            return
        if not self._libxml2_accepts(root):
            only_spelling = None
            for entry in self._libxml2.error_log.filter_from_errors():
                if entry.type_name == _FIXED and not literal:
                    if only_spelling is None:
                        fixed = Declarations(self._schema()).fixed_values(root)
                        only_spelling = {is_equal for _, _, is_equal in fixed} == {True}
                    if only_spelling:
                        continue
                yield Fault(entry.type_name, entry.message, entry.path)
        tags = self.bundle.reference_tags
        if tags and next(root.iter(*tags), None) is not None:
            yield from _reference_faults(self._schema(), root)

    def _libxml2_accepts(self, root: Node) -> bool:
        if self._libxml2.validate(root):
            return True
        if not any(_PADDED.search(entry.message) for entry in self._libxml2.error_log):
            return False
        # libxml2 forgets to strip the blank space around dates and a few other types.
        for node, attribute, simple, text in list(Declarations(self._schema()).values(root)):
            if simple.whitespace == "collapse" and (stripped := text.strip(" \t\r\n")) != text:
                if attribute:
                    node.set(attribute, stripped)
                elif stripped:
                    node.text = stripped
        return self._libxml2.validate(root)

    def _xmlschema_faults(self, root: Node) -> Iterator[Fault]:
        import xmlschema

        try:
            for error in self.xmlschema.iter_errors(root, use_location_hints=False):
                node = error.elem if isinstance(error.elem, Node) else root
                kind = type(error.validator).__name__
                test = getattr(error.validator, "path", "") if "Assert" in kind else ""
                yield Fault(kind, test or error.reason or error.message, node=node)
        except (xmlschema.XMLSchemaException, ArithmeticError) as error:
            # It raises instead of yielding for some faults, such as an unknown xsi:type.
            yield Fault(type(error).__name__, str(error), node=root)


def _reference_faults(schema: Schema, root: Node) -> Iterator[Fault]:
    ids: set[str] = set()
    references = []
    for node, _, simple, text in Declarations(schema).values(root):
        member = member_for(schema, simple, text) or simple
        item = schema.simple(member.item) if member.item else member
        for token in tokens(text):
            builtin = (member_for(schema, item, token) or item).builtin
            if builtin == "IDREF":
                references.append((node, token))
            elif builtin == "ID":
                if token in ids:
                    yield Fault("ID", f"The ID '{token}' is used twice.", node=node)
                ids.add(token)
    for node, token in references:
        if token not in ids:
            yield Fault("IDREF", f"No element has the ID '{token}'.", node=node)


def compile_libxml2(bundle: Bundle) -> etree.XMLSchema:
    class FromBundle(etree.Resolver):
        def resolve(self, system_url: str | None, public_id: str | None, context: Any, /) -> Any:
            data = bundle.files.get((system_url or "").removeprefix(BASE_URL), b" ")
            return self.resolve_string(data, context, base_url=system_url)

    parser = etree.XMLParser(no_network=True, resolve_entities=False)
    parser.resolvers.add(FromBundle())
    root = etree.fromstring(bundle.files[bundle.entry], parser, base_url=BASE_URL + bundle.entry)
    return etree.XMLSchema(root)


def compile_xmlschema(bundle: Bundle, validation: str = "lax") -> Any:
    """`skip` is quicker, but leaves assertions without the types of their operands."""
    import email.message
    import io
    import urllib.error
    import urllib.request
    import urllib.response
    import warnings

    import xmlschema

    class FromBundle(urllib.request.BaseHandler):
        def default_open(self, request: urllib.request.Request) -> Any:
            data = bundle.files.get(request.full_url.removeprefix(BASE_URL))
            if data is None:
                raise urllib.error.URLError("not a file of the schema")
            headers = email.message.Message()
            return urllib.response.addinfourl(io.BytesIO(data), headers, request.full_url)

    # With no other handler, this opener cannot reach the network or the disk.
    opener = urllib.request.OpenerDirector()
    opener.add_handler(FromBundle())
    build = xmlschema.XMLSchema11 if bundle.engine == "xmlschema-1.1" else xmlschema.XMLSchema10
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return build(
            BASE_URL + bundle.entry,
            validation=validation,
            opener=opener,
            use_fallback=False,
            defuse="never",
            loader_class=xmlschema.SafeSchemaLoader,
        )
