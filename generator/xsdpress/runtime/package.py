"""What a generated package's `load`, `dump` and `validate` do."""

from __future__ import annotations

import io
import json
import os
import sys
import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import is_dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Protocol, TypeAlias, get_args

from .binding.lazy_fields import LazyFieldFound, lazy_fields_to, stop_at_lazy_field
from .files import Content, Writable, pieces_of, replace_file, write_all
from .findings import DocumentError, Refusal, ValidationReport
from .formats.workbook.archive import is_workbook
from .language import INTERFACE_LANGUAGE, Translator, closest
from .large_files import read_or_validate
from .reading import OnUnknown, parse_source, read_checked, read_valid
from .records import Records
from .resources import Resource
from .schema_module import SchemaModule
from .schema_set import SchemaSet
from .validation.rule_findings import apply_rules
from .xml.copies import Tree, is_tree
from .xml.parsing import DEFAULT_LIMITS, Limits, Source, parse, read_source, source_name

if TYPE_CHECKING:
    from .formats.conversion import Converter, ValidTree
    from .formats.workbook.converting import WorkbookConverter

Target: TypeAlias = str | os.PathLike[str] | Writable


class _PackageDefault:
    """The default of a keyword of writing, which the package's configuration may have set."""

    def __repr__(self) -> str:
        return "<package default>"


class Dataclass(Protocol):
    """An object of a generated class."""

    __dataclass_fields__: ClassVar[dict[str, Any]]


DEFAULT: Any = _PackageDefault()


class Package(SchemaSet):
    """All the schemas of a package, or with `only` a view that reads and writes just one."""

    def __init__(self, name: str, path: Path) -> None:
        folder = Resource(path)
        index = json.loads((folder / "_package.json").read_bytes())
        self.name: str = index["name"]
        self.version: str = index["version"]
        #: The first is the default.
        self.languages: tuple[str, ...] = tuple(index["languages"])
        self._folder = folder
        self._translators: dict[str, Translator] = {}
        super().__init__(tuple(SchemaModule(name, folder, entry) for entry in index["formats"]))

    def only(self, name: str) -> Package:
        return self.with_only(module for module in self.schema_modules if module.name == name)

    def _for_class(self, root: type | None) -> Package:
        """The view in which a document is read that must be of the class `root`."""
        if root is None or isinstance(root, tuple) or get_args(root):
            return self
        if not isinstance(root, type):
            raise TypeError(f"root: expected a class of this package, found {root!r:.60}")
        from .object_roots import without_rivals

        return without_rivals(self, root)

    @cached_property
    def _messages(self) -> dict[str, dict[str, str]]:
        found: dict[str, dict[str, str]] = json.loads(
            (self._folder / "_messages.json").read_bytes()
        )
        return found

    @cached_property
    def entities(self) -> dict[str, str]:
        found: dict[str, str] = json.loads((self._folder / "_entities.json").read_bytes())
        return found

    def translator(self, lang: str | None) -> Translator:
        """Translates the interface's texts and the rules' alike."""
        wanted = lang or self.languages[0]
        if wanted in self._translators:
            return self._translators[wanted]
        language = closest(wanted, (*self.languages, INTERFACE_LANGUAGE))
        if language is None:
            raise ValueError(
                f"no language {lang!r} in {self.name}; it has {', '.join(self.languages)}"
            )
        t = self._translators[language] = Translator(language, self._messages.get(language, {}))
        return t

    def load(
        self,
        source: Source | Tree,
        root: type | None,
        lang: str | None,
        limits: Limits | None,
        on_unknown: OnUnknown | None = None,
    ) -> Any:
        t = self.translator(lang)
        limits = limits or DEFAULT_LIMITS
        file = _name_of(source)
        schemas = self._for_class(root)
        with _as_document_error(file, t):
            content = _content_of(source, limits)
            if isinstance(content, bytes) and is_workbook(content, file):
                converter = schemas._workbooks(file, t, limits)
                tree = converter.read_workbook(content)
                for finding in converter.warnings:
                    warnings.warn(str(finding), stacklevel=3)
                return read_valid(tree.schema_module, tree.parsed, root, limits)
            parsed = parse_source(schemas, content, root, limits)
            return read_checked(schemas, parsed, root, file, t, limits, on_unknown)

    def loads(
        self,
        content: str | bytes,
        root: type | None,
        lang: str | None,
        limits: Limits | None,
        on_unknown: OnUnknown | None = None,
    ) -> Any:
        t = self.translator(lang)
        limits = limits or DEFAULT_LIMITS
        if not isinstance(content, str | bytes | bytearray | memoryview):
            kind = type(content).__name__
            raise TypeError(
                f"expected XML as str or bytes, not {kind}: load() takes a file or an element"
            )
        if not isinstance(content, str):
            content = bytes(content)
        with _as_document_error("<string>", t):
            schemas = self._for_class(root)
            parsed = parse(content, limits, entities=self.entities)
            return read_checked(schemas, parsed, root, "<string>", t, limits, on_unknown)

    def iterload(
        self,
        source: Source,
        record: type | tuple[type, ...],
        lang: str | None,
        limits: Limits | None,
        on_unknown: OnUnknown | None,
    ) -> Records[Any, Any]:
        from .object_roots import without_rivals
        from .streaming.record_types import record_classes
        from .streaming.records import RecordStream

        classes = record_classes(self, record)
        t = self.translator(lang)
        limits = limits or DEFAULT_LIMITS
        schemas = without_rivals(self, *classes)
        stream = RecordStream(schemas, classes, source_name(source), t, limits, on_unknown)
        return Records(stream, source)

    def _workbooks(self, file: str, t: Translator, limits: Limits) -> WorkbookConverter:
        from .formats.workbook.converting import WorkbookConverter

        return WorkbookConverter(self, file, t, limits)

    def from_dict(
        self, data: object, root: type | None, lang: str | None, limits: Limits | None
    ) -> Any:
        from .formats.conversion import Converter

        t = self.translator(lang)
        limits = limits or DEFAULT_LIMITS
        tree = Converter(self._for_class(root), "<dict>", t, limits).read_dict(data)
        with _as_document_error("<dict>", t, lines=False):
            return read_valid(tree.schema_module, tree.parsed, root, limits)

    def to_dict(self, document: object, lang: str | None, limits: Limits | None) -> dict[str, Any]:
        converter, tree = self._as_tree(document, lang, limits)
        return converter.to_dict(tree)

    def tables(
        self, document: object, lang: str | None, limits: Limits | None
    ) -> dict[str, list[dict[str, Any]]]:
        from .formats.tables.plain import plain_tables

        _, tree = self._as_tree(document, lang, limits)
        return plain_tables(tree.schema_module.schema, tree.parsed.root)

    def _as_tree(
        self, document: object, lang: str | None, limits: Limits | None
    ) -> tuple[Converter, ValidTree]:
        from .formats.conversion import Converter
        from .object_roots import document_root
        from .output.options import OutputOptions

        module, _ = document_root(self, document)
        written = self._written(document, lang, limits, "<object>", OutputOptions()._asdict())
        unlimited = replace(limits or DEFAULT_LIMITS, max_bytes=sys.maxsize)
        converter = Converter(
            self.with_only([module]), "<object>", self.translator(lang), unlimited
        )
        return converter, converter.read_xml(written)

    def json_schema(self, root: type, lang: str | None) -> dict[str, Any]:
        from .formats.json.keys import package_root_key
        from .formats.json_schema.documents import json_schema
        from .object_roots import document_root

        if not isinstance(root, type):
            raise TypeError(f"expected the class of a document, not {type(root).__name__}")
        module, tag = document_root(self, root)
        language = self.translator(lang).language
        return json_schema(module.schema, tag, package_root_key(self, tag), language)

    def validate(
        self,
        source: object,
        lang: str | None,
        related: Iterable[object],
        limits: Limits | None,
        file: str = "",
    ) -> ValidationReport:
        """`file` is the name of the file that `source` was read from, if it is bytes."""
        t = self.translator(lang)
        limits = limits or DEFAULT_LIMITS
        if isinstance(related, str | os.PathLike):
            raise TypeError("related takes a list of documents or paths")
        try:
            others = []
            for other in related:
                if isinstance(other, str | os.PathLike):
                    others.append(self.load(other, None, lang, limits))
                else:
                    others.append(other)
            if is_dataclass(source):
                from .writing import validate_object

                with _as_document_error("<object>", t, lines=False):
                    return validate_object(self, source, others, t, limits)
            file = file or _name_of(source)
            with _as_document_error(file, t):
                content = self._to_validate(source, file, t, limits)
                if isinstance(content, ValidationReport):
                    return content
                if isinstance(content, bytes) and is_workbook(content, file):
                    return self._workbooks(file, t, limits).validate_workbook(content, others)
                parsed = parse_source(self, content, None, limits)
                schema_module, report = self.check(parsed, file, t, limits)
                if schema_module and schema_module.rules:
                    return apply_rules(schema_module, parsed, others, file, t, limits)
                return report
        except DocumentError as error:
            return ValidationReport(error.findings)

    def _to_validate(
        self, source: Any, file: str, t: Translator, limits: Limits
    ) -> bytes | Tree | ValidationReport:
        """The report in place of the content, for a large file that has been streamed."""
        if isinstance(source, bytes) or is_tree(source):
            return source
        return read_or_validate(self, source, file, t, limits)

    def dumps(
        self, document: object, lang: str | None, limits: Limits | None, **options: object
    ) -> str:
        options["encoding"] = "UTF-8"  # Whatever the package's default is.
        return self._written(document, lang, limits, "<object>", options).decode()

    def dump(
        self,
        document: object,
        target: Target,
        lang: str | None,
        limits: Limits | None,
        **options: object,
    ) -> None:
        file = os.fspath(target) if isinstance(target, str | os.PathLike) else "<object>"
        _check_target(target)
        with suppress(LazyFieldFound):
            with lazy_fields_to(stop_at_lazy_field):
                data = self._written(document, lang, limits, file, options)
            _deliver(data, target)
            return
        from .streaming.writing import streamed

        t = self.translator(lang)
        path = Path(target) if isinstance(target, str | os.PathLike) else None
        with (
            _as_document_error(file, t, lines=False),
            streamed(self, document, _given(options), t, limits or DEFAULT_LIMITS, path) as content,
        ):
            _deliver(content, target)

    def _written(
        self,
        document: object,
        lang: str | None,
        limits: Limits | None,
        file: str,
        options: Mapping[str, object],
    ) -> bytes:
        from .writing import write_object

        t = self.translator(lang)
        with _as_document_error(file, t, lines=False):
            return write_object(self, document, _given(options), t, limits or DEFAULT_LIMITS, file)


def _given(options: Mapping[str, object]) -> dict[str, object]:
    """The keywords of writing that the program passed."""
    return {keyword: value for keyword, value in options.items() if value is not DEFAULT}


def _check_target(target: object) -> None:
    if isinstance(target, io.TextIOBase):
        raise TypeError('open the file in binary mode ("wb"), or use dumps() for a string')
    if not isinstance(target, str | os.PathLike) and not hasattr(target, "write"):
        kind = type(target).__name__
        raise TypeError(f"expected a path or a binary file after the document, not {kind}")


def _deliver(content: Content, target: Target) -> None:
    if isinstance(target, str | os.PathLike):
        replace_file(Path(target), content)
    else:
        for piece in pieces_of(content):
            write_all(target, piece)


def _content_of(source: Any, limits: Limits) -> bytes | Tree:
    """The bytes of a file, or a program's element as it is."""
    if is_tree(source):
        tree: Tree = source
        return tree
    return read_source(source, limits)


def _name_of(source: Any) -> str:
    """What findings call the source."""
    if isinstance(source, bytes):
        return "<bytes>"
    if is_tree(source):
        return "<element>"
    return source_name(source)


@contextmanager
def _as_document_error(file: str, t: Translator, *, lines: bool = True) -> Iterator[None]:
    """Turns a Refusal into a DocumentError in the language of `t`."""
    try:
        yield
    except Refusal as refusal:
        if not lines:
            refusal.line = None
        raise DocumentError([refusal.finding(file, t)]) from None
