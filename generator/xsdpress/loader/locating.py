"""Finds the local file that an include or an import stands for. Nothing is ever fetched."""

from __future__ import annotations

import glob
import os
import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote, urlsplit
from urllib.request import url2pathname

from xmlschema.locations import FALLBACK_LOCATIONS

from ..errors import InputError
from ..runtime.xml.names import XML, local_name
from ..runtime.xml.parsing import Node
from .schema_file import IMPORT, parse_file

_URL = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+:|//|\\\\")
#: A folder with this file is the output of a build, which holds copies of the schemas.
_OUTPUT_MARK = ".xsdpress-files"


def is_url(location: str) -> bool:
    """Tells a URL or a network share from a path on this machine."""
    return _URL.match(location) is not None


def schema_files(folder: Path, pattern: str) -> list[Path]:
    """Lists the XSDs and WSDLs that a glob pattern matches, but not those in a build's output."""
    found = []
    # Unlike Path.glob, this leaves out hidden files and folders.
    for name in glob.glob(pattern, root_dir=folder, recursive=True):  # noqa: PTH207
        path = folder / name
        if path.suffix.lower() not in (".xsd", ".wsdl"):
            continue
        is_output = any((folder / step / _OUTPUT_MARK).exists() for step in Path(name).parents[:-1])
        if path.is_file() and not is_output:
            found.append(path)
    return sorted(found, key=Path.as_posix)


class SchemaLink(NamedTuple):
    """An include or an import, and where it stands."""

    kind: str
    #: Empty if it gives none.
    location: str
    #: That of an import; None for an include.
    namespace: str | None
    file: Path
    line: int | None

    @classmethod
    def of(cls, node: Node, file: Path) -> SchemaLink:
        namespace = node.get("namespace", "").strip() if node.tag == IMPORT else None
        location = node.get("schemaLocation", "").strip()
        return cls(local_name(str(node.tag)), location, namespace, file, node.sourceline)

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}" if self.line else str(self.file)


class UnmappedUrls(InputError):
    """Some schemaLocations are URLs, and there is no local file for them."""

    def __init__(self, links: Sequence[SchemaLink]) -> None:
        first_of = {link.location: link for link in reversed(links)}
        self.urls = list(dict.fromkeys(link.location for link in links))
        lines = [f'  --location "{url}=FILE"    ({first_of[url].place})' for url in self.urls]
        cause = (
            "URLs are never fetched, and no local copy was found for those below. Save each file"
            " under its own name in the schema's folder, or say where it is with this option, or"
            ' with [locations] "URL" = "FILE" in the configuration:'
        )
        super().__init__(links[0].file, "\n".join([cause, *lines]), links[0].line)


class FileLocator:
    """Finds the files of one schema, and notes each choice that the user did not make."""

    def __init__(self, folder: Path, locations: Mapping[str, Path]) -> None:
        self._folder = folder
        self._locations = locations
        self._listings: dict[Path, list[str]] = {}
        self._namespaces: dict[Path, str | None] = {}
        self.notes: dict[str, None] = {}
        self.warnings: dict[str, None] = {}

    def named_file(self, link: SchemaLink) -> Path | None:
        """The file that the link or the user's locations name. None for a URL that has none."""
        is_relative = bool(link.location) and not is_url(link.location)
        target = self._locations.get(link.location)
        if target is None and is_relative:
            target = self._relative_file(link)
        target = target or self._mapped(link.location) or self._mapped(link.namespace or "")
        if target is None and is_relative and link.namespace != XML:
            cause = f'the {link.kind} of "{link.location}" names a file that does not exist'
            raise InputError(link.file, cause, link.line)
        return target

    def _mapped(self, key: str) -> Path | None:
        """Looks a URL or a namespace up. A `*` in a key stands for the same text in its path."""
        if not key or key in self._locations:
            return self._locations.get(key)
        for pattern in sorted(self._locations, key=len, reverse=True):
            start, star, end = pattern.partition("*")
            if star and key.startswith(start) and key[len(start) :].endswith(end):
                middle = unquote(key[len(start) :].removesuffix(end))
                path = Path(str(self._locations[pattern]).replace("*", middle))
                if os.path.isfile(path):  # noqa: PTH113  (Path.is_file raises for a long name.)
                    return path
        return None

    def _relative_file(self, link: SchemaLink) -> Path | None:
        """Tries the location as it is written, then with its %-escapes decoded."""
        relative = link.location.replace("\\", "/")
        for spelling in dict.fromkeys((relative, unquote(relative))):
            written = Path(os.path.normpath(link.file.parent / spelling))
            fitting = self._ignoring_case(link.file.parent, spelling)
            if str(written) in map(str, fitting):
                return written
            if len(fitting) == 1:
                warning = f'{link.place}: "{link.location}" is in the wrong letter case.'
                self.warnings[f"{warning} Using {fitting[0]}"] = None
                return fitting[0]
            if fitting:
                names = " and ".join(map(str, fitting))
                cause = f'"{link.location}" is in the wrong letter case, and fits {names}'
                raise InputError(link.file, cause, link.line)
            if os.path.isfile(written):  # noqa: PTH113  (In a folder that cannot be listed.)
                return written
        return None

    def _ignoring_case(self, folder: Path, relative: str) -> list[Path]:
        """The files that a path fits, as the disk spells them, whether or not it minds case."""
        paths = [folder]
        for step in os.path.normpath(relative).split(os.sep):  # noqa: PTH206
            if step in ("", ".."):
                paths = [Path(os.path.normpath(path / (step or os.sep))) for path in paths]
            else:
                paths = [path / name for path in paths for name in self._named(path, step)]
        return [Path(os.path.normpath(path)) for path in paths if path.is_file()]

    def _named(self, folder: Path, name: str) -> list[str]:
        if folder not in self._listings:
            try:
                self._listings[folder] = sorted(path.name for path in folder.iterdir())
            except OSError:
                self._listings[folder] = []
        if name in self._listings[folder]:
            return [name]
        return [one for one in self._listings[folder] if one.casefold() == name.casefold()]

    def copy_for(
        self, link: SchemaLink, own_namespace: str, present: Path | None = None
    ) -> Path | None:
        """A file for a URL or a bare namespace: a local copy, `present`, or the W3C's.

        `present` is the file that the schema already has for the imported namespace.
        """
        target = self._local_copy(link, own_namespace, present) or present
        source = str(target)
        if target is None and (target := _standard_schema(link)):
            source = f"the xmlschema library's {target.name}"
        if target:
            self.notes[f'for "{link.location or link.namespace}", using {source}'] = None
        return target

    def _local_copy(
        self, link: SchemaLink, own_namespace: str, present: Path | None
    ) -> Path | None:
        """The file in the schema's folders with the link's namespace, and its name if any."""
        steps = unquote(re.split("[?#]", link.location)[0]).casefold().split("/")
        namespaces = [own_namespace, ""] if link.namespace is None else [link.namespace]
        fitting = []
        for path in self._files:
            has_name = path.name.casefold() == steps[-1] or not link.location
            if has_name and self._namespace_of(path) in namespaces:
                fitting.append(path)
        fitting = [path for path in fitting if not path.samefile(link.file)]
        if present and any(map(present.samefile, fitting)):
            return present
        fitting = _most_like_url(steps, fitting)
        if len({path.read_bytes() for path in fitting}) > 1:
            key = link.location or link.namespace
            names = ", ".join(map(str, fitting))
            cause = f'"{key}" could be any of {names}. Choose with --location "{key}=FILE"'
            raise InputError(link.file, f"{cause}, or with [locations]", link.line)
        return next(iter(fitting), None)

    @cached_property
    def _files(self) -> list[Path]:
        return schema_files(self._folder, "**/*")

    def _namespace_of(self, path: Path) -> str | None:
        if path not in self._namespaces:
            try:
                self._namespaces[path] = parse_file(path).root.get("targetNamespace", "").strip()
            except InputError:
                self._namespaces[path] = None  # A broken file that nobody asked for.
        return self._namespaces[path]


def _most_like_url(steps: list[str], paths: list[Path]) -> list[Path]:
    """The paths whose last folders are most like those of a URL."""
    best = max((_common_end(steps, path) for path in paths), default=0)
    return [path for path in paths if _common_end(steps, path) == best]


def _common_end(steps: list[str], path: Path) -> int:
    """How many of the last steps of a URL are those of the path."""
    count = 0
    for step, part in zip(reversed(steps), reversed(path.parts), strict=False):
        if step != part.casefold():
            break
        count += 1
    return count


def _standard_schema(link: SchemaLink) -> Path | None:
    """The copy that xmlschema carries of a W3C schema, such as XML Signature or XLink."""
    url = FALLBACK_LOCATIONS.get(link.namespace or "")
    if not isinstance(url, str):
        return None
    path = Path(url2pathname(urlsplit(url).path))
    return path if path.is_file() else None
