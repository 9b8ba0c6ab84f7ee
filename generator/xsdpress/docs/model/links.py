"""Makes the names in a sentence lead to where each is described."""

from __future__ import annotations

from dataclasses import dataclass

from ...runtime.schema.phrases import Literal
from .reference import FieldDoc, TypeDoc
from .urls import DATA_TYPES, Target, type_page


@dataclass(frozen=True, slots=True)
class Link(Literal):
    """A name that leads to where it is described."""

    target: Target


def link(one: FieldDoc | TypeDoc) -> Link:
    return Link(one.name if isinstance(one, FieldDoc) else one.title, one.target)


def type_link(section: TypeDoc) -> Link:
    return Link(section.type.key if section.type.name else section.title, section.target)


def value_type_target(key: str) -> Target:
    return Target(DATA_TYPES, type_page(key))
