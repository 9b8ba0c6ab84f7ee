"""Words what is wrong with a key, a keyref, an ID or an IDREF."""

from __future__ import annotations

from collections.abc import Iterable

from ...language import Translator
from ...schema.ids import IdToken
from ...schema.key_sequences import KeyField, KeySequence
from ...schema.model import Identity
from ...schema.phrases import plain_xpath
from ...xml.names import local_name
from ...xml.parsing import Node
from .problems import sentences
from .quoting import gist, listed, name_of, nearest, quoted

#: A suggestion is looked for among this many keys.
MOST_OPTIONS = 300


def duplicate_id(t: Translator, name: str, first: str, second: str) -> str:
    """`first` and `second` are the places of its two uses."""
    return t(
        "The identifier {value} is used twice ({first} and {second}).",
        value=quoted(name),
        second=second,
        first=first,
    )


def unknown_id(t: Translator, holder: str, name: str, advice: str) -> str:
    message = t(
        "{name} refers to {value}, but no element has that identifier.",
        name=holder,
        value=quoted(name),
    )
    return sentences(message, advice)


def missing_key(t: Translator, sequence: KeySequence, scope: Node) -> str:
    return t(
        "{name} needs {fields}, which identifies it within {scope}.",
        name=name_of(sequence.target.tag),
        fields=plain_xpath(sequence.missing[0]),
        scope=name_of(scope.tag),
    )


def duplicate_key(t: Translator, repeat: KeySequence, scope: Node, first: str, second: str) -> str:
    """`first` and `second` are the places of its two uses."""
    return t(
        "{fields} {value} is used twice ({first} and {second})."
        " Each {name} in {scope} needs its own.",
        fields=names_of(repeat.fields),
        value=quoted_values(repeat.fields),
        second=second,
        first=first,
        name=name_of(repeat.target.tag),
        scope=name_of(scope.tag),
    )


def unknown_key(
    t: Translator, keyref: Identity, key: Identity | None, names: str, value: str, advice: str
) -> str:
    """`names` and `value` are those of the reference's fields. `key` is what it refers to."""
    if key:
        target = plain_xpath(key.selector)
        key_names = " + ".join(map(plain_xpath, key.fields))
    else:
        target = local_name(keyref.refer or "")
        key_names = names
    message = t(
        "{fields} is {value}, but there is no {target} with that {key}.",
        fields=names,
        value=value,
        target=target,
        key=key_names,
    )
    message = sentences(message, advice)
    if description := gist(t, keyref.text):
        message = sentences(message, f"({description}.)")
    return message


def suggestions(t: Translator, value: str, options: list[str], count: int = 0) -> str:
    """Lists the values that there are. Give their `count` if `options` are only the first."""
    if not options:
        return ""
    message = t("Those in the document are {names}.", names=listed(t, options, 8, count=count))
    if close := nearest(value, options[:MOST_OPTIONS], cutoff=0.8):
        return sentences(message, t("Did you mean {value}?", value=close[0]))
    return message


def quoted_values(fields: Iterable[KeyField]) -> str:
    return " + ".join(quoted(field.text) for field in fields)


def names_of(values: Iterable[KeyField | IdToken]) -> str:
    names = []
    for value in values:
        if value.attribute:
            names.append(f"@{name_of(value.attribute)}")
        else:
            names.append(name_of(value.node.tag))
    return " + ".join(names)
