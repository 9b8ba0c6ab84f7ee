"""What the guides and the site share: the values that templates receive, and phrase markup."""

from __future__ import annotations

from collections.abc import Callable

from ..runtime.schema.phrases import Literal, Phrase
from .model.counter_examples import counter_example_rows
from .model.descriptions import Describer, Expression, span
from .model.failing_examples import edit_in_words, example_file
from .model.links import Link, value_type_target
from .model.reference import path_of
from .model.urls import Target, rule_target
from .model.validation_summary import validation_methods

#: Other names for template values, which a project's copy of an older template may use.
#: `Reference.standard`, `SiteBuilder.ink` and `tables.entry_row` are kept for the same reason.
_ALIASES = {
    "pen": "formatter",
    "ink": "formatter",
    "wording": "describer",
    "standard": "schema_context",
    "assurances": "summary",
    "sheet": "page",
    "volume": "builder",
    "volumes": "builders",
    "stop": "item",
    "is_entry": "is_field",
    "is_branch": "is_group",
}


def template_values(**values: object) -> dict[str, object]:
    """Returns the values, each also under the aliases of its name."""
    return values | {alias: values[name] for alias, name in _ALIASES.items() if name in values}


def schema_values(describer: Describer, **values: object) -> dict[str, object]:
    """Returns what every template about one schema receives, with `values` added."""
    reference = describer.reference
    return template_values(
        t=describer.t,
        describer=describer,
        reference=reference,
        schema=reference.schema,
        schema_context=reference.schema_context,
        span=span,
        path_of=path_of,
        rule_target=rule_target,
        edit_in_words=edit_in_words,
        example_file=example_file,
        counter_example_rows=counter_example_rows,
        validation_methods=validation_methods,
        value_type_target=value_type_target,
        **values,
    )


def format_phrase(
    phrase: Phrase | Literal,
    text: Callable[[str], str],
    code: Callable[[str], str],
    link: Callable[[str, Target], str],
    expression: Callable[[str], str],
) -> str:
    """Writes each part of a phrase with the function for its kind."""
    parts = phrase.parts if isinstance(phrase, Phrase) else (phrase,)
    written = []
    for part in parts:
        if isinstance(part, str):
            written.append(text(part))
        elif isinstance(part, Link):
            written.append(link(part.text, part.target))
        elif isinstance(part, Expression):
            written.append(expression(part.text))
        else:
            written.append(code(part.text))
    return "".join(written)
