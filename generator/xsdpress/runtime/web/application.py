"""The routes of the check page. All its links are relative, so it works under any path."""

from __future__ import annotations

import io
import json
from functools import cached_property
from pathlib import PurePosixPath
from typing import Any

import flask
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import BadRequest, HTTPException, NotFound

from ..extras import MissingExtra
from ..failures import cause_of
from ..findings import DocumentError
from ..formats.workbook.converting import WorkbookConverter
from ..language import Translator, closest
from ..package import Package
from ..resources import RUNTIME
from ..schema_module import SchemaModule
from ..validation.diagnosis.quoting import visible
from ..xml.names import local_name
from ..xml.parsing import DEFAULT_LIMITS
from . import documents, uploads

#: More kinds of document than this are offered in a list, without reading their schemas.
_MOST_BUTTONS = 6
_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'self' data:; script-src 'none'; base-uri 'none'",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}


def create_app(package: Package) -> flask.Flask:
    app = flask.Flask(__name__, static_folder=None, template_folder=None)
    app.request_class = uploads.InMemoryRequest
    app.config["UPLOAD_LIMIT"] = uploads.DEFAULT_UPLOAD_LIMIT
    page = CheckPage(package, app)
    app.add_url_rule("/", view_func=page.start)
    app.add_url_rule("/", view_func=page.check, methods=["POST"])
    app.add_url_rule("/convert", view_func=page.convert, methods=["POST"])
    app.add_url_rule("/blank", view_func=page.blank)
    app.add_url_rule("/assets/<name>", view_func=page.asset)
    app.register_error_handler(Exception, page.failure)
    app.before_request(_limit_request)
    app.after_request(_add_headers)
    return app


def _limit_request() -> None:
    limit = uploads.request_limit(uploads.upload_limit())
    flask.request.max_content_length = limit
    flask.request.max_form_memory_size = limit


def _add_headers(response: flask.Response) -> flask.Response:
    response.headers.update(_HEADERS)
    return response


class CheckPage:
    """The views of one package's page. They share nothing between requests."""

    def __init__(self, package: Package, app: flask.Flask) -> None:
        self._package = package
        self._assets = package._folder / "_page"
        #: The title, the languages and the names of the files that the page has from the site.
        self._site = json.loads((self._assets / "_index.json").read_bytes())
        environment = app.jinja_env.overlay(autoescape=True, trim_blocks=True)
        source = (RUNTIME / "web" / "page.html.jinja").read_bytes().decode()
        self._template = environment.from_string(source)
        #: The schema and the tag of each kind of document, by a name such as `orders.Order`.
        self._roots: dict[str, tuple[SchemaModule, str]] = {}
        for module in package.schema_modules:
            for tag in module.roots:
                name = f"{module.name}.{local_name(tag)}".removeprefix(".")
                self._roots[tag if name in self._roots else name] = (module, tag)

    def start(self) -> ResponseReturnValue:
        return self._render()

    def check(self) -> ResponseReturnValue:
        t = self._translator()
        files, related = uploads.uploaded("file"), uploads.uploaded("related")
        uploads.check_size(files + related)
        if not files:
            return self._render(problem=t("Choose a file to check.")), 400
        try:
            others = [documents.read_related(self._package, upload, t) for upload in related]
        except DocumentError as error:
            problem = t("A related document must itself be valid.")
            return self._render(problem=problem, findings=error.findings)
        verdicts = [documents.check(self._package, upload, others, t) for upload in files]
        return self._render(verdicts=verdicts, related=related)

    def convert(self) -> ResponseReturnValue:
        """Converts the file that the page of its result has carried in a hidden field."""
        fields = flask.request.form
        if fields["to"] not in documents.MEDIA_TYPES:
            raise BadRequest
        upload = uploads.unpacked(fields["name"], fields["content"])
        data = documents.convert(self._package, upload, fields["to"], self._translator())
        return _download(data, PurePosixPath(upload.name).stem, fields["to"])

    def blank(self) -> ResponseReturnValue:
        name = flask.request.args.get("document", next(iter(self._roots), ""))
        if name not in self._roots:
            raise NotFound
        module, tag = self._roots[name]
        t = self._translator()
        converter = WorkbookConverter(self._package.only(module.name), name, t, DEFAULT_LIMITS)
        return _download(converter.blank_workbook(tag), f"{local_name(tag)}.{t.language}", "xlsx")

    def asset(self, name: str) -> ResponseReturnValue:
        if name == "page.css":
            data = (RUNTIME / "web" / name).read_bytes()
        elif name in self._site["assets"]:
            data = (self._assets / name).read_bytes()
        else:
            raise NotFound
        return flask.send_file(io.BytesIO(data), download_name=name)

    def failure(self, error: Exception) -> ResponseReturnValue:
        """Tells the visitor alone what went wrong, since an error's text may quote the file."""
        t = self._translator()
        if isinstance(error, DocumentError):
            problem = t("The download cannot be made.")
            return self._render(problem=problem, findings=error.findings), 422
        if isinstance(error, MissingExtra):
            return self._render(problem=str(error)), 501
        if not isinstance(error, HTTPException):
            flask.current_app.logger.error("A request failed with %s.", type(error).__name__)
            problem = t(
                "The check stopped on an error in the program: {cause}", cause=cause_of(error)
            )
            return self._render(problem=problem), 500
        if error.code == 413:
            problem = t("The upload is larger than the limit of {size}.", size=_size(t))
        elif error.code == 404:
            problem = t("There is no such page.")
        else:
            problem = t("The request was not understood. Choose the file again.")
        return self._render(problem=problem), error.code or 400

    def _translator(self) -> Translator:
        """That of `?lang=`, or else of the browser's languages, or else of the package's first."""
        accepted = [tag for tag, quality in flask.request.accept_languages if quality > 0]
        for wanted in (flask.request.args.get("lang", ""), *accepted):
            if language := closest(wanted, self._package.languages):
                return self._package.translator(language)
        return self._package.translator(None)

    @cached_property
    def _takes_related(self) -> bool:
        rules = [rule for module in self._package.schema_modules for rule in module.rules]
        return any(len(rule.parameters) > 1 for rule in rules)

    def _blank_labels(self, language: str) -> dict[str, str]:
        """What each kind of document is called. Its name stands in for a label that is shared."""
        names = {name: name for name in self._roots}
        if len(names) > _MOST_BUTTONS:
            return names
        labels = {}
        for name, (module, tag) in self._roots.items():
            labels[name] = module.schema.elements[tag].label.get(language) or local_name(tag)
        return labels if len(set(labels.values())) == len(labels) else names

    def _render(self, **values: Any) -> str:
        t = self._translator()
        return self._template.render(
            values,
            t=t,
            site=self._site,
            language=self._site["languages"][t.language],
            top="../" * (flask.request.path.count("/") - 1) or "./",
            package=self._package,
            size=_size(t),
            takes_related=self._takes_related,
            blanks=self._blank_labels(t.language),
            most_buttons=_MOST_BUTTONS,
            visible=visible,
        )


def _size(t: Translator) -> str:
    """The upload limit, in words."""
    limit = uploads.upload_limit()
    if limit % 1_000_000:
        return t("{count} bytes", count=limit)
    return f"{limit // 1_000_000} MB"


def _download(data: bytes, stem: str, form: str) -> flask.Response:
    stem = "".join(filter(str.isprintable, stem))[:200] or "document"
    return flask.send_file(
        io.BytesIO(data),
        documents.MEDIA_TYPES[form],
        as_attachment=True,
        download_name=f"{stem}.{form}",
    )
