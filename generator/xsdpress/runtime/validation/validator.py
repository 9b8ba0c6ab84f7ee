"""The authority on whether a tree is valid: libxml2, or xmlschema where that cannot be."""

from __future__ import annotations

import re
import threading
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from lxml import etree

from ..xml.names import local_name
from ..xml.parsing import Node

if TYPE_CHECKING:
    from ..schema.automaton import Automaton
    from ..schema.model import Schema

#: Schema files get URLs under this one, which only the resolvers here can open.
BASE_URL = "http://schema.invalid/"
_PADDED = re.compile(r"(: '\s[^']*|\s)' is not a valid value")
_PROHIBITS = re.compile(rb'maxOccurs="[+-]?0+"')
_FIXED = "SCHEMAV_CVC_ELT_5_2_2_2_2"


@dataclass(frozen=True, slots=True, kw_only=True)
class Bundle:
    """A schema as self-contained UTF-8 files in one folder."""

    entry: str
    files: Mapping[str, bytes]
    engine: Literal["libxml2", "xmlschema-1.0", "xmlschema-1.1"] = "libxml2"
    #: The elements that can hold an IDREF, or an ID as text. libxml2 checks neither.
    reference_tags: tuple[str, ...] = ()
    #: The local names of the attributes that can hold an ID.
    id_attributes: tuple[str, ...] = ()
    #: The elements whose children libxml2 may miscount.
    counted_tags: tuple[str, ...] = ()


class ValidatorError(NamedTuple):
    """A complaint in the engine's own words."""

    #: libxml2's error name (`SCHEMAV_…`), xmlschema's class of validator, `ID`, `IDREF` or `COUNT`.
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
        self._automata: dict[str, Automaton] = {}
        self._lock = threading.Lock()

    @cached_property
    def _libxml2(self) -> etree.XMLSchema:
        compiled = self._compiled if self._corrected is self.bundle else None
        return compiled or compile_libxml2(self._corrected)

    @cached_property
    def xmlschema(self) -> Any:
        return compile_xmlschema(self._corrected)

    @cached_property
    def _corrected(self) -> Bundle:
        if not any(map(_PROHIBITS.search, self.bundle.files.values())):
            return self.bundle
        from .corrections import without_prohibited

        files = {name: without_prohibited(data) for name, data in self.bundle.files.items()}
        return replace(self.bundle, files=files)

    def is_valid(self, root: Node) -> bool:
        return not self.faults(root, limit=1)

    def faults(
        self, root: Node, limit: int | None = None, *, literal: bool = False
    ) -> list[ValidatorError]:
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

    def _faults(self, root: Node, literal: bool) -> Iterator[ValidatorError]:
        if self.bundle.engine == "libxml2":
            yield from self._libxml2_faults(root, literal)
            doubted = self.bundle.counted_tags
        else:
            yield from self._xmlschema_faults(root)
            doubted = ("*",)  # It miscounts plain elements too.
        if _holds(root, doubted):
            from .corrections import count_faults

            yield from count_faults(self._schema(), root.iter(*doubted), self._automata)

    def _libxml2_faults(self, root: Node, literal: bool) -> Iterator[ValidatorError]:
        has_references = _holds(root, self.bundle.reference_tags)
        is_accepted = self._libxml2.validate(root)
        if is_accepted and not has_references:
            return
        from . import corrections

        if not is_accepted and any(_PADDED.search(e.message) for e in self._libxml2.error_log):
            corrections.strip_padding(self._schema(), root)
            self._libxml2.validate(root)
        entries = list(self._libxml2.error_log.filter_from_errors())
        has_fixed = not literal and any(entry.type_name == _FIXED for entry in entries)
        if has_fixed and corrections.fixed_values_hold(self._schema(), root):
            entries = [entry for entry in entries if entry.type_name != _FIXED]
        yield from (ValidatorError(entry.type_name, entry.message, entry.path) for entry in entries)
        if has_references:
            yield from corrections.reference_faults(self._schema(), root)

    def surely_accepts(self, data: bytes) -> bool:
        """Validates while parsing, with no tree. False means only that `faults` has to decide."""
        # Without a tree there is nowhere to keep IDs, and no children to count.
        if self.bundle.engine != "libxml2" or any(mark in data for mark in self._tree_marks):
            return False
        return self._can_stream and self._streams(data)

    @cached_property
    def _tree_marks(self) -> set[bytes]:
        tags = self.bundle.reference_tags + self.bundle.counted_tags
        names = {f"{name}=" for name in self.bundle.id_attributes}
        return {name.encode() for name in names.union(map(local_name, tags))}

    @cached_property
    def _can_stream(self) -> bool:
        """lxml only logs the faults of such a parse, so make sure that this version does."""
        return not self._streams(b'<undeclared xmlns="urn:xsdpress:nothing"/>')

    def _streams(self, data: bytes) -> bool:
        target: Any = SimpleNamespace(close=lambda: None)
        parser = etree.XMLParser(schema=self._libxml2, target=target, no_network=True)
        try:
            etree.fromstring(data, parser)
        except etree.XMLSyntaxError:
            return False
        return not parser.error_log.filter_from_errors()

    def _xmlschema_faults(self, root: Node) -> Iterator[ValidatorError]:
        import xmlschema

        try:
            for error in self.xmlschema.iter_errors(root, use_location_hints=False):
                node = error.elem if isinstance(error.elem, Node) else root
                kind = type(error.validator).__name__
                test = getattr(error.validator, "path", "") if "Assert" in kind else ""
                yield ValidatorError(kind, test or error.reason or error.message, node=node)
        except (xmlschema.XMLSchemaException, ArithmeticError) as error:
            # It raises instead of yielding for some faults, such as an unknown xsi:type.
            yield ValidatorError(type(error).__name__, str(error), node=root)


def _holds(root: Node, tags: tuple[str, ...]) -> bool:
    return bool(tags) and next(root.iter(*tags), None) is not None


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
