"""Puts the help and the usage errors of a command into the language of `--lang`."""

from __future__ import annotations

import copy
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TypeVar

import click

from ..language import N_, help_message

_Command = TypeVar("_Command", bound=click.Command)
#: Lists for the catalogues what click says. Its versions word some messages differently.
_CLICK_MESSAGES = (
    N_("Usage:"),
    N_("Options"),
    N_("Commands"),
    N_("[OPTIONS]"),
    N_("COMMAND [ARGS]..."),
    N_("Show the version and exit."),
    N_("Show this message and exit."),
    N_("default: {default}"),
    N_("required"),
    N_("integer"),
    N_("integer range"),
    N_("Aborted!"),
    N_("Error: {message}"),
    N_("Try '{command} {option}' for help."),
    N_("Missing command."),
    N_("Missing argument"),
    N_("Missing option"),
    N_("No such command {name!r}."),
    N_("No such option {name!r}."),
    N_("No such option: {name}"),
    N_("Did you mean {possibility}?"),
    N_("(Did you mean one of: {possibilities}?)"),
    N_("(Possible options: {possibilities})"),
    N_("Got unexpected extra argument ({args})"),
    N_("Got unexpected extra arguments ({args})"),
    N_("Option {name!r} does not take a value."),
    N_("Option {name!r} requires an argument."),
    N_("Invalid value for {param_hint}: {message}"),
    N_("Invalid value: {message}"),
    N_("{value!r} is not one of {choices}."),
    N_("{value!r} is not a valid {number_type}."),
    N_("{value} is not in the range {range}."),
)


def asked_language(args: Sequence[str]) -> str | None:
    """Finds the last `--lang`, which is needed before click has read the arguments."""
    language = None
    for index, argument in enumerate(args):
        if argument == "--":
            break
        if argument.startswith("--lang="):
            language = argument.partition("=")[2]
        elif argument == "--lang" and args[index + 1 :]:
            language = args[index + 1]
    return language


def translated(command: _Command, messages: Mapping[str, str]) -> _Command:
    """Returns a copy of a command, with the help of it, its options and its subcommands."""
    command = copy.copy(command)
    vars(command)["_help_option"] = None  # click keeps it from an earlier run, in that language.
    command.params = [copy.copy(parameter) for parameter in command.params]
    for parameter in command.params:
        if isinstance(parameter.type, click.types.IntParamType):
            parameter.type = copy.copy(parameter.type)
            parameter.type.name = messages.get(parameter.type.name, parameter.type.name)
    for owner in (command, *command.params):
        for name in ("help", "epilog", "metavar", "options_metavar", "subcommand_metavar"):
            if text := getattr(owner, name, None):
                setattr(owner, name, messages.get(help_message(text), text))
    if isinstance(command, click.Group):
        command.commands = {
            name: translated(inner, messages) for name, inner in command.commands.items()
        }
    return command


@contextmanager
def click_messages(messages: Mapping[str, str]) -> Iterator[None]:
    """Makes click use these translations.

    It asks gettext, which reads only compiled catalogues on disk, chosen by the environment.
    """

    def gettext(message: str) -> str:
        return messages.get(message, message)

    def ngettext(singular: str, plural: str, count: int) -> str:
        return gettext(singular if count == 1 else plural)

    replaced = []
    for name in ("core", "decorators", "exceptions", "formatting", "parser", "types"):
        names = vars(getattr(click, name))
        for function_name, function in (("_", gettext), ("ngettext", ngettext)):
            if function_name in names:
                replaced.append((names, function_name, names[function_name]))
                names[function_name] = function
    try:
        yield
    finally:
        for names, function_name, original in replaced:
            names[function_name] = original
