"""Serves the site from memory, and rebuilds it when its sources change."""

from __future__ import annotations

import html
import mimetypes
import sys
import threading
import traceback
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from socketserver import TCPServer
from urllib.parse import quote, unquote, urlsplit

import watchfiles

from ..errors import InputError
from ..project.build import build
from ..project.config import load_config
from ..project.context import Files
from ..project.output import SITE
from ..rebuild_cache import Memo, RebuildCache

_HOST = "127.0.0.1"
_VERSION_PATH = "/.xsdpress-version"
_RELOAD = """<script>setInterval(async () => {{
  const answer = await fetch("{path}").catch(() => null);
  if (answer && await answer.text() !== "{version}") location.reload();
}}, 700);</script>"""
_ERROR_PAGE = """<!doctype html><html lang="en"><meta charset="utf-8">
<title>The build failed</title>
<body style="font:1rem/1.5 system-ui;max-width:50rem;margin:3rem auto;padding:0 1rem">
<h1>The build failed</h1><pre style="white-space:pre-wrap">{message}</pre>
<p>This page reloads when you save a file.</p></body></html>"""


@dataclass(frozen=True)
class _LastBuild:
    """The site or the error that the latest build gave. Pages reload when `version` changes."""

    version: int = 0
    files: Files = field(default_factory=dict)
    error: str | None = None


class Preview(ThreadingHTTPServer):
    """An HTTP server for the site, which watches the project's files."""

    def __init__(self, port: int) -> None:
        super().__init__((_HOST, port), _PreviewHandler)
        self.state = _LastBuild()
        #: The project's folder, and those of the schema's files that are outside it.
        self.folders = {Path.cwd()}
        self.out: Path | None = None
        self._cache = RebuildCache(Memo(is_on=True), Memo(is_on=True), Memo(is_on=True))
        self._has_stale_downloads = False
        self._page_folders: list[Path] = []
        self._locale_folders: list[Path] = []

    def server_bind(self) -> None:
        # HTTPServer's own asks the name service for this machine's name.
        TCPServer.server_bind(self)
        self.server_port = self.socket.getsockname()[1]

    def forget(self, path: Path) -> None:
        """Drops what the last build worked out from a file that has changed."""
        is_schema = path.suffix.lower() in (".xsd", ".wsdl")
        if not is_schema and any(map(path.is_relative_to, self._page_folders)):
            return
        self._cache.translated.clear()
        if is_schema or not any(map(path.is_relative_to, self._locale_folders)):
            self._cache.untranslated.clear()
            self._cache.downloads.clear()
        else:
            self._has_stale_downloads = True

    def rebuild(self) -> None:
        """Builds the site. After an edit to a catalogue, the pages go out before the downloads."""
        files, error, lines = self._build()
        self.state = _LastBuild(self.state.version + 1, files, error)
        print(*lines, sep="\n", file=sys.stderr, flush=True)
        if self._has_stale_downloads and not error:
            self._has_stale_downloads = False
            self._cache.downloads.clear()
            files, error, _ = self._build()
            self.state = _LastBuild(self.state.version, files, error)

    def _build(self) -> tuple[Files, str | None, list[str]]:
        """Returns the site or the error, and the lines to print."""
        files: Files = {}
        error = None
        try:
            config = load_config()
            self.out = config.out.resolve()
            self._watch([schema.file.parent for schema in config.schemas])
            self._page_folders = [(one.folder / "pages").resolve() for one in config.schemas]
            self._locale_folders = [one.locale.resolve() for one in config.schemas]
            self._locale_folders.append(Path("locale").resolve())
            result = build(replace(config, only=("site",)), self._cache)
            self._watch([p.parent for s in result.context.schemas for p in s.model.paths])
            self._watch([config.templates, *(schema.locale.parent for schema in config.schemas)])
            for path, data in result.files.items():
                if path.startswith(SITE):
                    files[path.removeprefix(SITE)] = data
            lines = [f"warning: {w}" for w in (*result.warnings, *result.problems)] + ["Built."]
        except (InputError, OSError) as failure:
            error = str(failure)
            lines = [f"error: {error}"]
        except Exception:  # A fault of xsdpress's own must not stop the server either.
            error = traceback.format_exc()
            lines = [error]
        return files, error, lines

    def _watch(self, folders: list[Path | None]) -> None:
        for folder in (folder.resolve() for folder in folders if folder):
            if not any(folder.is_relative_to(known) for known in self.folders):
                self.folders.add(folder)

    def is_source(self, change: watchfiles.Change, path: str) -> bool:
        is_output = self.out and self.out != Path.cwd() and Path(path).is_relative_to(self.out)
        return not is_output and watchfiles.DefaultFilter()(change, path)

    def follow_changes(self) -> Iterator[None]:
        """Builds, and again after each change. Yields after each build."""
        while True:
            folders = set(self.folders)
            present = [folder for folder in folders if folder.is_dir()]
            for changed in watchfiles.watch(
                *present, watch_filter=self.is_source, rust_timeout=200, yield_on_timeout=True
            ):
                # The first build waits until the watch is in place, so no edit falls between.
                for _, path in changed:
                    self.forget(Path(path).resolve())
                if changed or not self.state.version:
                    self.rebuild()
                    yield
                if self.folders != folders:
                    break


class _PreviewHandler(BaseHTTPRequestHandler):
    """Answers a request from the latest build."""

    server: Preview

    def do_GET(self) -> None:
        state = self.server.state
        path = unquote(urlsplit(self.path).path)
        name = path.lstrip("/")
        if path.endswith("/"):
            name += "index.html"
        if path == _VERSION_PATH:
            self._send(HTTPStatus.OK, "version.txt", str(state.version).encode())
        elif state.error is not None:
            page = _ERROR_PAGE.format(message=html.escape(state.error))
            self._send(
                HTTPStatus.INTERNAL_SERVER_ERROR, "error.html", page.encode(errors="replace"), state
            )
        elif name in state.files:
            self._send(HTTPStatus.OK, name, state.files[name], state)
        elif f"{name}/index.html" in state.files:
            self.send_response(HTTPStatus.FOUND)
            self.send_header("Location", quote(f"/{name}/"))
            self.end_headers()
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def _send(
        self, status: HTTPStatus, name: str, data: bytes, state: _LastBuild | None = None
    ) -> None:
        kind = mimetypes.guess_type(name)[0] or "application/octet-stream"
        if state and kind == "text/html":
            data += _RELOAD.format(path=_VERSION_PATH, version=state.version).encode()
        if kind.startswith("text/"):
            kind += "; charset=utf-8"
        self.send_response(status)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", str(len(data)))
        self.send_header("Cache-Control", "no-store")
        self.end_headers()
        self.wfile.write(data)

    def log_message(self, format: str, *args: object) -> None:
        """Builds are reported, not requests."""


def run(port: int) -> None:
    load_config()  # With no project there is nothing to wait for.
    try:
        server = Preview(port)
    except OSError as error:
        raise InputError(
            f"{_HOST}:{port}", f"{error.strerror}. Choose another with --port"
        ) from None
    with server, suppress(KeyboardInterrupt):
        builds = server.follow_changes()
        next(builds)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        print(f"Serving http://{_HOST}:{server.server_port}/ (Ctrl+C stops)", flush=True)
        try:
            for _ in builds:
                pass
        finally:
            server.shutdown()
