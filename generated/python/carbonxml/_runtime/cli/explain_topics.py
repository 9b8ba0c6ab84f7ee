"""Finds what `explain` is asked about."""

from __future__ import annotations

import re

from ..language import Translator
from ..package import Package
from ..schema.field_paths import Located, members, resolve
from ..schema.model import ComplexType, Schema
from ..validation.diagnosis.codes import CODES
from ..validation.diagnosis.problems import sentences
from ..validation.diagnosis.quoting import nearest, one_of, quoted
from .field_cards import FieldCards, path_step, wrapped

_MOST_CARDS = 3


class ExplainTopics:
    """Describes the fields and finding codes of a package."""

    def __init__(self, package: Package, t: Translator) -> None:
        self._package = package
        self.t = t

    def all_codes(self) -> list[str]:
        rules = {
            rule.code: rule.summary
            for schema_module in self._package.schema_modules
            for rule in schema_module.rules
        }
        return [f"{code}: {self.t(text)}" for code, text in (CODES | rules).items()]

    def describe(self, subject: str) -> list[list[str]]:
        """One block of lines for each thing of that name."""
        return self._codes(subject) or self._fields(subject)

    def _codes(self, code: str) -> list[list[str]]:
        t = self.t
        if code in CODES:
            return [[f"{code} (error)", *wrapped(t(CODES[code]))]]
        blocks = []
        for schema_module in self._package.schema_modules:
            for rule in (rule for rule in schema_module.rules if rule.code == code):
                block = [f"{code} ({rule.severity})", *wrapped(t(rule.summary))]
                if rule.fields:
                    block += wrapped(t("Fields: {names}", names=", ".join(rule.fields)))
                if len(rule.parameters) > 1:
                    block += wrapped(
                        t("It is checked only when --related gives the other document.")
                    )
                blocks.append(block)
        return blocks

    def _fields(self, path: str) -> list[list[str]]:
        found: list[tuple[FieldCards, Located]] = []
        for schema_module in self._package.schema_modules:
            cards = FieldCards(schema_module, self.t, path)
            located = resolve(schema_module.schema, path) or resolve(
                schema_module.schema, re.sub(r"([^/@]+)$", r"@\1", path)
            )
            # A global element says no more than the places that use it.
            used = [one for one in located if one.parent is not None]
            found += [(cards, one) for one in used or located]
        if len(found) <= _MOST_CARDS:
            return [cards.card(one) for cards, one in found]
        (first_cards, first), *others = found
        opening = self.t("Other fields have this name too. Ask for one by its path:")
        paths = dict.fromkeys(f"  {cards.path(one)}" for cards, one in others)
        return [first_cards.card(first), [opening, *paths]]

    def not_found(self, subject: str) -> str:
        t = self.t
        schema_modules = self._package.schema_modules
        opening = t("There is no field or code called {name}.", name=quoted(subject, 200))
        codes = [
            *CODES,
            *(rule.code for schema_module in schema_modules for rule in schema_module.rules),
        ]
        close = [
            path
            for schema_module in schema_modules
            for path in _similar_paths(schema_module.schema, subject)
        ]
        if codes_in_group := [code for code in codes if code.startswith(f"{subject}.")]:
            close = codes_in_group
        elif "." in subject:
            close = nearest(subject, codes, 3) + close
        else:
            close += nearest(subject, codes, 3)
        hint = t("Did you mean {value}?", value=one_of(t, close[:8])) if close else ""
        return sentences(opening, hint)


def _similar_paths(schema: Schema, path: str) -> list[str]:
    """Paths like this one that exist: corrected step by step, or else just the last name."""
    everywhere = [element.name for element in schema.elements.values()]
    owners = (key for key, owner in schema.types.items() if isinstance(owner, ComplexType))
    everywhere += [path_step(member.field) for key in owners for member in members(schema, key)]
    steps = re.sub(r"\[\d+\]", "", path).strip("/").split("/")
    done = "/" if path.startswith("/") else ""
    options = everywhere
    for step in steps[:-1]:
        done += next(iter(nearest(step, options)), step) + "/"
        parents = resolve(schema, done)
        options = [
            path_step(one.field) for _, field in parents for one in members(schema, field.type)
        ]
    return [done + name for name in nearest(steps[-1], options, 3)] or nearest(
        steps[-1], everywhere, 3
    )
