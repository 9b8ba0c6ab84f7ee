"""Writes comparisons out: for a terminal, as release notes, and as JSON."""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from textwrap import fill, indent

from ..runtime.language import N_, Translator
from ..runtime.schema.phrases import Literal, Phrase, joined, say
from .changes import DIRECTIONS, Change, Comparison, greatest
from .report_parts import ReportPart, report_parts
from .versions import check_version

_BREAKING = N_("Breaking changes")
_POSSIBLY_BREAKING = N_("Possibly breaking")
_BACKWARD_ONLY = N_("Backward compatible, but not forward compatible")
_COMPATIBLE = N_("Backward and forward compatible")
_PROVEN = {
    "documents": N_("breaks documents (not backward compatible)"),
    "readers": N_("breaks readers (not forward compatible)"),
    "python": N_("breaks Python"),
}
_UNPROVEN = {
    "documents": N_("possibly breaking for documents (may not be backward compatible)"),
    "readers": N_("possibly breaking for readers (may not be forward compatible)"),
}
_WITNESSES = {
    "documents": N_("Valid before, refused now"),
    "readers": N_("Valid now, refused by the old schema"),
}
_LONGEST_LINE = 400


def as_json(t: Translator, comparisons: Sequence[Comparison]) -> str:
    changes = [
        {
            "id": change.id,
            "path": change.path,
            "message": str(_sentence(t, change)),
            "breaks": change.breaks,
            "certain": change.certain,
            "witnesses": {name: found.xml for name, found in change.witnesses.items() if found},
            "also_at": change.also_at,
            "python": [*map(str, change.python)],
            "schema": comparison.name,
        }
        for comparison in comparisons
        for change in comparison.changes
    ]
    schemas = []
    for comparison in comparisons:
        version = None
        if comparison.versions and (check := check_version(t, comparison)):
            old, new = comparison.versions
            message = str(check.message)
            version = {"old": old, "new": new, "enough": check.is_enough, "message": message}
        schemas.append({"name": comparison.name, "bump": comparison.bump, "version": version})
    bump = greatest(comparison.bump for comparison in comparisons)
    report = {"bump": bump, "changes": changes, "schemas": schemas}
    return json.dumps(report, ensure_ascii=False, indent=2)


def as_text(t: Translator, comparisons: Sequence[Comparison]) -> str:
    def plain(phrase: Phrase) -> str:
        return _visible(str(phrase))

    blocks = []
    for part in _parts(t, comparisons):
        if len(part.names) > 1:
            names = fill(_visible(", ".join(part.names)), 100, break_on_hyphens=False)
            blocks.append(f"== {t('{count} schemas', count=len(part.names))} ==\n{names}")
        elif len(comparisons) > 1:
            blocks.append(f"== {_visible(part.names[0])} ==")
        for title, changes in _sections(t, part):
            blocks.append(f"{title}\n{'-' * len(title)}")
            for change in changes:
                lines = [plain(change.message), *map(plain, _details(t, change))]
                for label, xml in _witnesses(t, change):
                    lines += [f"{label}:", indent(xml, "    ")]
                heading = f"{change.path}  [{change.id}]  {_verdict(t, change)}".rstrip()
                blocks.append(_visible(heading) + "\n" + indent("\n".join(lines), "  "))
        if part.summary:
            blocks.append("\n".join(map(plain, part.summary)))
    return "\n\n".join(blocks)


def as_markdown(t: Translator, comparisons: Sequence[Comparison]) -> str:
    def marked(phrase: Phrase) -> str:
        return phrase.render(_escape_markdown, _code_span)

    blocks = []
    for part in _parts(t, comparisons):
        names = joined(map(Literal, part.names))
        if len(part.names) > 1:
            heading = say(t, N_("Changes to {count} schemas"), count=len(part.names))
            blocks += [f"## {marked(heading)}", marked(names)]
        else:
            blocks.append("## " + marked(say(t, N_("Changes to {name}"), name=names)))
        blocks += map(marked, part.summary)
        for title, changes in _sections(t, part):
            blocks.append(f"### {_escape_markdown(title)}")
            for change in changes:
                verdict = f" **{_escape_markdown(_verdict(t, change))}**" if change.breaks else ""
                path = _code_span(change.path)
                lines = [f"{path}: {marked(change.message)}{verdict} ({_code_span(change.id)})"]
                lines += [f"- {marked(detail)}" for detail in _details(t, change)]
                for label, xml in _witnesses(t, change):
                    fence = _backticks(xml, 3)
                    lines += ["", f"<details><summary>{label}</summary>", ""]
                    lines += [f"{fence}xml", xml, fence, "", "</details>"]
                blocks.append("- " + indent("\n".join(lines), "  ").lstrip())
    return "\n\n".join(blocks)


FORMATS: dict[str, Callable[[Translator, Sequence[Comparison]], str]] = {
    "text": as_text,
    "markdown": as_markdown,
    "json": as_json,
}


def _parts(t: Translator, comparisons: Sequence[Comparison]) -> list[ReportPart]:
    return report_parts(comparisons, lambda comparison: tuple(_summary(t, comparison)))


def _section(change: Change) -> str:
    if change.python or change.witnesses.get("documents"):
        return _BREAKING
    if not change.certain:
        return _POSSIBLY_BREAKING
    if change.witnesses:
        return _BACKWARD_ONLY
    return _COMPATIBLE


def _sections(t: Translator, part: ReportPart) -> Iterator[tuple[str, list[Change]]]:
    for title in (_BREAKING, _POSSIBLY_BREAKING, _BACKWARD_ONLY, _COMPATIBLE):
        if changes := [change for change in part.changes if _section(change) == title]:
            yield f"{t(title)} ({len(changes)})", changes


def _verdict(t: Translator, change: Change) -> str:
    labels = []
    for name in change.breaks:
        is_proven = name == "python" or change.witnesses[name] is not None
        labels.append(t(_PROVEN[name] if is_proven else _UNPROVEN[name]))
    return ", ".join(labels)


def _unproven(t: Translator, change: Change) -> Iterator[Phrase]:
    if not change.certain:
        template = N_(
            "This is possibly breaking: no witness was found, and it is not shown to be safe."
        )
        yield say(t, template)


def _sentence(t: Translator, change: Change) -> Phrase:
    return joined([change.message, *_unproven(t, change)], " ")


def _details(t: Translator, change: Change) -> Iterator[Phrase]:
    paths = joined(map(Literal, change.also_at[:3]))
    if len(change.also_at) > 3:
        yield say(t, N_("Also at {paths} and elsewhere."), paths=paths)
    elif change.also_at:
        yield say(t, N_("Also at {paths}."), paths=paths)
    for sentence in change.python:
        if sentence != change.message:
            yield say(t, N_("Python: {sentence}"), sentence=sentence)
    yield from _unproven(t, change)


def _witnesses(t: Translator, change: Change) -> Iterator[tuple[str, str]]:
    for name in DIRECTIONS:
        if found := change.witnesses.get(name):
            first, *others = found.abridged.split("\n")
            lines = [first, *map(_shortened, others)]
            label = t(_WITNESSES[name])
            if "\n".join(lines) != found.xml:
                label = t("{label} (shortened; the JSON has it whole)", label=label)
            yield label, "\n".join(_visible(line, "&#{};") for line in lines)


def _shortened(line: str) -> str:
    if len(line) > _LONGEST_LINE:
        return f"{line[:120]}…{line[-60:]}"
    return line


def _summary(t: Translator, comparison: Comparison) -> Iterator[Phrase]:
    if not comparison.changes:
        yield say(t, N_("No changes."))
        return
    counts = {name: sum(name in change.breaks for change in comparison.changes) for name in _PROVEN}
    template = N_(
        "Changes: {count}. Affecting documents: {documents}; readers: {readers}; Python: {python}."
    )
    yield say(t, template, count=len(comparison.changes), **counts)
    yield say(t, N_("Suggested version bump: {bump}."), bump=Literal(comparison.bump))
    if check := check_version(t, comparison):
        yield check.message


def _visible(text: str, escape: str = "\\u{:04x}") -> str:
    """Escapes line breaks and control characters, so that a schema cannot shape the report."""
    characters = list(text)
    for index, character in enumerate(text):
        if unicodedata.category(character) in ("Cc", "Cf", "Zl", "Zp"):
            characters[index] = escape.format(ord(character))
    return "".join(characters)


def _escape_markdown(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>&|~#$@]", r"\\\g<0>", _visible(text))


def _backticks(text: str, least: int) -> str:
    return "`" * max([least, *(len(run) + 1 for run in re.findall("`+", text))])


def _code_span(text: str) -> str:
    """A Markdown code span."""
    ticks = _backticks(text, 1)
    text = _visible(text) or '""'
    if text.strip(" ") and (text[0] in "` " or text[-1] in "` "):
        text = f" {text} "
    return f"{ticks}{text}{ticks}"
