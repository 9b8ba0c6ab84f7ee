"""Finds the templates, the project's own before the shipped ones."""

from __future__ import annotations

import re
from collections.abc import Iterator, MutableMapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import jinja2
from jinja2.loaders import split_template_path
from markupsafe import Markup, escape

from .errors import InputError, traceback_lines
from .textfile import read_asset, read_text

_HTML_SPECIAL = re.compile("[&<>'\"]")
_PACKAGE = Path(__file__).parent
# Inside the package in a wheel, and at the top of the repository in a checkout.
TEMPLATES = next(
    p for p in (_PACKAGE / "templates", _PACKAGE.parents[1] / "templates") if p.is_dir()
)


class _TemplateLoader(jinja2.BaseLoader):
    """Reads a template from the first folder that has it, as any other text file is read."""

    def __init__(self, folders: list[Path]) -> None:
        self._folders = folders

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str, None]:
        for folder in self._folders:
            path = folder.joinpath(*split_template_path(template))
            if path.is_file():
                return read_text(path), str(path), None
        raise jinja2.TemplateNotFound(template)


class _Context(jinja2.runtime.Context):
    """Calls a function without first searching it for Jinja's `pass_context` marks.

    Only macros have one here, and a large site makes millions of calls.
    """

    def call(self, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        if kwargs:
            kwargs.pop("_loop_vars", None)
            kwargs.pop("_block_vars", None)
        if type(function) is jinja2.runtime.Macro:
            return function(self.eval_ctx, *args, **kwargs)
        return function(*args, **kwargs)


def _escaped(value: object) -> str:
    """Escapes for HTML. Making a `Markup` takes far longer than seeing that none is needed."""
    if type(value) is Markup or (type(value) is str and not _HTML_SPECIAL.search(value)):
        return value
    return str(value) if type(value) is int else escape(value)


class _Template(jinja2.Template):
    """A template that writes its values through `_escaped`."""

    @classmethod
    def from_code(cls, *args: Any, **kwargs: Any) -> jinja2.Template:
        template = super().from_code(*args, **kwargs)
        template.root_render_func.__globals__["escape"] = _escaped
        return template


class _Environment(jinja2.Environment):
    """Jinja with the two shortcuts above, and one more."""

    context_class = _Context
    template_class = _Template

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Gives a plain dictionary. Every rendering copies it, and Jinja's ChainMap is slow."""
        return {**self.globals, **(d or {})}


def environment(overrides: Path | None = None) -> jinja2.Environment:
    """Makes the Jinja environment, which escapes in templates for HTML, SVG and XML."""
    folders = [overrides, TEMPLATES] if overrides else [TEMPLATES]
    return _Environment(
        loader=_TemplateLoader(folders),
        autoescape=jinja2.select_autoescape(("html.jinja", "svg.jinja", "xml.jinja")),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )


def asset(name: str, overrides: Path | None = None) -> bytes:
    """Reads a file among the templates that is copied as it is."""
    folder = overrides if overrides and (overrides / name).is_file() else TEMPLATES
    return read_asset(folder / name)


@contextmanager
def template_errors(overrides: Path | None) -> Iterator[None]:
    """Reports a failure inside one of the project's own templates as the user's to fix."""
    try:
        yield
    except jinja2.TemplateSyntaxError as error:
        raise InputError(error.filename, f"template error: {error.message}", error.lineno) from None
    except (InputError, MemoryError):
        raise
    except Exception as error:
        for path, line in traceback_lines(error):
            if overrides and path.is_relative_to(overrides):
                raise InputError(path, f"template error: {error}", line) from None
        raise
