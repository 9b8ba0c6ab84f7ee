"""Decides whether a tree is valid, with libxml2 or, for schemas beyond it, with xmlschema."""

from __future__ import annotations

import re
import threading
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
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
_PADDED_VALUE_MESSAGE = re.compile(r"(: '\s[^']*|\s)' is not a valid value")
_MAX_OCCURS_ZERO = re.compile(rb'maxOccurs="[+-]?0+"')
#: A keyref error about the values whose equality libxml2 can miss: a zero, or a time or its zone.
_DOUBTFUL_KEYREF_MESSAGE = re.compile(r"No match found for key-sequence .*('-?0[.']|\d:\d\d|\dZ)")
_FIXED_VALUE_ERROR = "SCHEMAV_CVC_ELT_5_2_2_2_2"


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
    """A validation error in the engine's own words."""

    #: libxml2's error name (`SCHEMAV_…`), xmlschema's class of validator, `ID`, `IDREF` or `COUNT`.
    kind: str
    message: str
    #: The engine's XPath to the element, when it gives no `node`.
    path: str | None = None
    node: Node | None = None


class Validator:
    """Validates documents against one schema. It is safe to share between threads."""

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
        if self._compiled is not None and self._corrected is self.bundle:
            return self._compiled
        return compile_libxml2(self._corrected)

    @cached_property
    def xmlschema(self) -> Any:
        return compile_xmlschema(self._corrected)

    @cached_property
    def _corrected(self) -> Bundle:
        if not any(map(_MAX_OCCURS_ZERO.search, self.bundle.files.values())):
            return self.bundle
        from .corrections import without_prohibited

        files = {name: without_prohibited(data) for name, data in self.bundle.files.items()}
        return replace(self.bundle, files=files)

    def is_valid(self, root: Node) -> bool:
        return not self.faults(root, limit=1)

    def faults(
        self, root: Node, limit: int | None = None, *, literal: bool = False
    ) -> list[ValidatorError]:
        """The errors in a document, at most `limit` of them.

        libxml2 passes over what follows an unexpected element in the same parent. It also refuses
        a fixed value, and some keyrefs, in another spelling, which counts only when `literal`.
        """
        with self._lock:
            return list(islice(self._errors(root, literal), limit))

    def _errors(self, root: Node, literal: bool) -> Iterator[ValidatorError]:
        if self.bundle.engine == "libxml2":
            if not self._libxml2.validate(root):
                yield from self._libxml2_errors(root, literal)
            if _contains(root, self.bundle.reference_tags):
                yield from self._id_errors(root)
            counted_tags = self.bundle.counted_tags
        else:
            yield from self._xmlschema_errors(root)
            counted_tags = ("*",)  # It miscounts plain elements too.
        if _contains(root, counted_tags):
            from .corrections import with_wrong_children

            message = "Its children do not fit its content model."
            nodes = root.iter(*counted_tags)
            for node in with_wrong_children(self._schema(), nodes, self._automata):
                yield ValidatorError("COUNT", message, node=node)

    def _libxml2_errors(self, root: Node, literal: bool) -> list[ValidatorError]:
        """The errors of the validation that just failed, without those that libxml2 gets wrong."""
        from . import corrections

        if any(_PADDED_VALUE_MESSAGE.search(entry.message) for entry in self._libxml2.error_log):
            corrections.strip_padding(self._schema(), root)
            self._libxml2.validate(root)
        entries = self._libxml2.error_log.filter_from_errors()
        errors = [ValidatorError(entry.type_name, entry.message, entry.path) for entry in entries]
        if literal:
            return errors
        others = [error for error in errors if error.kind != _FIXED_VALUE_ERROR]
        if len(others) < len(errors) and corrections.fixed_values_hold(self._schema(), root):
            errors = others
        are_doubtful = all(_DOUBTFUL_KEYREF_MESSAGE.search(error.message) for error in errors)
        if errors and are_doubtful and corrections.keyrefs_hold(self._schema(), root, len(errors)):
            return []
        return errors

    def _id_errors(self, root: Node) -> Iterator[ValidatorError]:
        """Checks IDs and IDREFs. libxml2 resolves no IDREF, and misses an ID in element text."""
        from ..schema.ids import IdTable
        from ..schema.type_resolver import TypeResolver

        table = IdTable(TypeResolver(self._schema()), root)
        for node, _, name in table.duplicates:
            yield ValidatorError("ID", f"The ID '{name}' is used twice.", node=node)
        for node, _, name in table.dangling:
            yield ValidatorError("IDREF", f"No element has the ID '{name}'.", node=node)

    def surely_accepts(self, data: bytes) -> bool:
        """Validates while parsing, with no tree. False means only that `faults` has to decide."""
        # Without a tree there is nowhere to keep IDs, and no children to count.
        if self.bundle.engine != "libxml2" or any(name in data for name in self._tree_only_names):
            return False
        return self._can_stream and self._is_valid_stream(data)

    @cached_property
    def _tree_only_names(self) -> set[bytes]:
        """The names whose presence in a document means that validating it needs a tree."""
        tags = self.bundle.reference_tags + self.bundle.counted_tags
        names = {f"{name}=" for name in self.bundle.id_attributes}
        return {name.encode() for name in names.union(map(local_name, tags))}

    @cached_property
    def _can_stream(self) -> bool:
        """Whether this version of lxml logs the errors of a parse that builds no tree."""
        return not self._is_valid_stream(b'<undeclared xmlns="urn:xsdpress:nothing"/>')

    def _is_valid_stream(self, data: bytes) -> bool:
        target: Any = SimpleNamespace(close=lambda: None)
        parser = etree.XMLParser(schema=self._libxml2, target=target, no_network=True)
        try:
            etree.fromstring(data, parser)
        except etree.XMLSyntaxError:
            return False
        return not parser.error_log.filter_from_errors()

    def _xmlschema_errors(self, root: Node) -> Iterator[ValidatorError]:
        import xmlschema

        try:
            for error in self.xmlschema.iter_errors(root, use_location_hints=False):
                node = error.elem if isinstance(error.elem, Node) else root
                kind = type(error.validator).__name__
                message = error.reason or error.message
                if "Assert" in kind:
                    message = getattr(error.validator, "path", "") or message
                yield ValidatorError(kind, message, node=node)
        except (xmlschema.XMLSchemaException, ArithmeticError) as error:
            # It raises instead of yielding for some faults, such as an unknown xsi:type.
            yield ValidatorError(type(error).__name__, str(error), node=root)


def _contains(root: Node, tags: tuple[str, ...]) -> bool:
    return bool(tags) and next(root.iter(*tags), None) is not None


def compile_libxml2(bundle: Bundle) -> etree.XMLSchema:
    class BundleResolver(etree.Resolver):
        """Gives libxml2 the files of the bundle, and no others."""

        def resolve(self, system_url: str | None, public_id: str | None, context: Any, /) -> Any:
            data = bundle.files.get((system_url or "").removeprefix(BASE_URL), b" ")
            return self.resolve_string(data, context, base_url=system_url)

    parser = etree.XMLParser(no_network=True, resolve_entities=False)
    parser.resolvers.add(BundleResolver())
    root = etree.fromstring(bundle.files[bundle.entry], parser, base_url=BASE_URL + bundle.entry)
    return etree.XMLSchema(root)


def compile_xmlschema(bundle: Bundle, validation: str = "lax") -> Any:
    """Compiles the bundle. `skip` is quicker, but leaves the operands of assertions untyped."""
    import email.message
    import io
    import urllib.error
    import urllib.request
    import urllib.response
    import warnings

    import xmlschema

    class BundleHandler(urllib.request.BaseHandler):
        """Gives xmlschema the files of the bundle, and no others."""

        def default_open(self, request: urllib.request.Request) -> Any:
            data = bundle.files.get(request.full_url.removeprefix(BASE_URL))
            if data is None:
                raise urllib.error.URLError("not a file of the schema")
            headers = email.message.Message()
            return urllib.response.addinfourl(io.BytesIO(data), headers, request.full_url)

    # With no other handler, this opener cannot reach the network or the disk.
    opener = urllib.request.OpenerDirector()
    opener.add_handler(BundleHandler())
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
