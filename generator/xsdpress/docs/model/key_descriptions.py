"""Says what a key, a unique constraint or a keyref demands."""

from __future__ import annotations

from ...runtime.language import N_, Translator
from ...runtime.schema import phrases
from ...runtime.schema.model import Identity
from ...runtime.schema.phrases import Phrase, joined, say
from .links import Link, link
from .reference import Key, Reference


class KeyDescriber:
    """Puts the identity constraints of one schema into the words of one language."""

    def __init__(self, reference: Reference, t: Translator) -> None:
        self._reference = reference
        self._t = t

    def sentence(self, key: Key) -> Phrase:
        """Says all that a constraint demands."""
        t = self._t
        if key.refers:
            sentence = phrases.keyref(t, key.shown, self._referred(key.refers))
        else:
            sentence = phrases.identity(t, key.shown)
        if key.scope in self._reference.roots:
            return sentence
        template = N_("{sentence} This holds within each {scope}.")
        return say(t, template, scope=link(key.scope), sentence=sentence)

    def details(self, key: Key) -> Phrase:
        """What the author's own sentence about a constraint leaves out: its fields, as links."""
        by_name = {one.short_path: one for fields in key.fields for one in fields}
        if not by_name:
            return self.sentence(key)
        names = joined(Link(name, one.target) for name, one in by_name.items())
        if not key.refers:
            return names
        template = N_("{names}: must match {key}.")
        return say(self._t, template, names=names, key=self._referred(key.refers))

    def field_note(self, key: Key) -> Phrase:
        """Says what a constraint demands of one of its fields, without naming all the others."""
        if not key.refers or len(key.identity.fields) > 1:
            return self.sentence(key)
        template = N_("It must match {key} within the same {scope}.")
        if key.scope in self._reference.roots:
            template = N_("It must match {key}.")
        return say(self._t, template, key=self._referred(key.refers), scope=link(key.scope))

    def _referred(self, target: Identity) -> Phrase:
        """Names the key that a keyref refers to, with a link to each of its fields."""
        key = next(key for key in self._reference.keys if key.identity is target)
        links = [link(one[0]) for one in key.fields if len({field.name for field in one}) == 1]
        return phrases.key_name(self._t, key.shown, links if len(links) == len(key.fields) else ())
