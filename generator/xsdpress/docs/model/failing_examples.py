"""Puts a rule's failing example into words."""

from __future__ import annotations

import re

from ...project.context import Edit, RuleText
from ...runtime.language import N_, Translator
from ...runtime.schema.phrases import Literal, Phrase, say

_TEMPLATES = {
    "set": N_("Change {path} from {old} to {new}."),
    "remove": N_("Remove {path}."),
    "repeat": N_("Write {path} twice."),
    "after": N_("After {path}, add {new}."),
}


def edit_in_words(t: Translator, edit: Edit) -> Phrase:
    template = _TEMPLATES[edit.action]
    if edit.action == "set" and not edit.old:
        template = N_("Set {path} to {new}.")
    new = Literal(" ".join(edit.text.split()) or '""')
    return say(t, template, path=Literal(edit.path), old=Literal(edit.old or ""), new=new)


def example_file(rule: RuleText) -> str:
    """The failing document's path among the downloads."""
    return "rules/" + re.sub(r"[^\w.-]", lambda found: f"~{ord(found[0]):x}", rule.code) + ".xml"
