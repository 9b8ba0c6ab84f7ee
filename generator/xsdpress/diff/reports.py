"""Writes comparisons out: for a terminal, as release notes, and as JSON."""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from textwrap import indent

from ..runtime.language import N_, Translator
from ..runtime.schema.phrases import Literal, Phrase, joined, say
from .changes import DIRECTIONS, Change, Comparison, greatest
from .versions import check_version

_SECTIONS = (
    N_("Breaking changes"),
    N_("Possibly breaking"),
    N_("Refused by readers that have the old schema"),
    N_("Compatible changes"),
)
_BROKEN = {
    "documents": (N_("breaks documents"), N_("possibly breaking for documents")),
    "readers": (N_("breaks readers"), N_("possibly breaking for readers")),
    "python": (N_("breaks Python"),) * 2,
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
        check, (old, new) = check_version(t, comparison), comparison.versions or (None, None)
        version = check and {"old": old, "new": new, "enough": check[0], "message": str(check[1])}
        schemas.append({"name": comparison.name, "bump": comparison.bump, "version": version})
    bump = greatest(comparison.bump for comparison in comparisons)
    report = {"bump": bump, "changes": changes, "schemas": schemas}
    return json.dumps(report, ensure_ascii=False, indent=2)


def as_text(t: Translator, comparisons: Sequence[Comparison]) -> str:
    def plain(phrase: Phrase) -> str:
        return _visible(str(phrase))

    blocks = []
    for comparison in comparisons:
        if len(comparisons) > 1:
            blocks.append(f"== {_visible(comparison.name)} ==")
        for title, changes in _sections(t, comparison):
            blocks.append(f"{title}\n{'-' * len(title)}")
            for change in changes:
                lines = [plain(change.message), *map(plain, _details(t, change))]
                for label, xml in _witnesses(t, change):
                    lines += [f"{label}:", indent(xml, "    ")]
                heading = f"{change.path}  [{change.id}]  {_verdict(t, change)}".rstrip()
                blocks.append(_visible(heading) + "\n" + indent("\n".join(lines), "  "))
        blocks.append("\n".join(map(plain, _summary(t, comparison))))
    return "\n\n".join(blocks)


def as_markdown(t: Translator, comparisons: Sequence[Comparison]) -> str:
    def marked(phrase: Phrase) -> str:
        return phrase.render(_escaped, _code)

    blocks = []
    for comparison in comparisons:
        blocks.append(
            "## " + marked(say(t, N_("Changes to {name}"), name=Literal(comparison.name)))
        )
        blocks += map(marked, _summary(t, comparison))
        for title, changes in _sections(t, comparison):
            blocks.append(f"### {_escaped(title)}")
            for change in changes:
                verdict = f" **{_escaped(_verdict(t, change))}**" if change.breaks else ""
                lines = [
                    f"{_code(change.path)}: {marked(change.message)}{verdict} ({_code(change.id)})"
                ]
                lines += [f"- {marked(detail)}" for detail in _details(t, change)]
                for label, xml in _witnesses(t, change):
                    fence = _ticks(xml, 3)
                    lines += ["", f"<details><summary>{label}</summary>", ""]
                    lines += [f"{fence}xml", xml, fence, "", "</details>"]
                blocks.append("- " + indent("\n".join(lines), "  ").lstrip())
    return "\n\n".join(blocks)


FORMATS: dict[str, Callable[[Translator, Sequence[Comparison]], str]] = {
    "text": as_text,
    "markdown": as_markdown,
    "json": as_json,
}


def _section(change: Change) -> int:
    if change.python or change.witnesses.get("documents"):
        return 0
    return 1 if not change.certain else 2 if change.witnesses else 3


def _sections(t: Translator, comparison: Comparison) -> Iterator[tuple[str, list[Change]]]:
    for index, title in enumerate(_SECTIONS):
        if changes := [change for change in comparison.changes if _section(change) == index]:
            yield f"{t(title)} ({len(changes)})", changes


def _verdict(t: Translator, change: Change) -> str:
    return ", ".join(t(_BROKEN[name][not change.witnesses.get(name)]) for name in change.breaks)


def _unproven(t: Translator, change: Change) -> list[Phrase]:
    template = N_(
        "This is possibly breaking: no witness was found, and it is not shown to be safe."
    )
    return [] if change.certain else [say(t, template)]


def _sentence(t: Translator, change: Change) -> Phrase:
    return joined([change.message, *_unproven(t, change)], " ")


def _details(t: Translator, change: Change) -> Iterator[Phrase]:
    if change.also_at:
        paths = joined(map(Literal, change.also_at[:3]))
        is_cut = len(change.also_at) > 3
        yield say(
            t,
            N_("Also at {paths} and elsewhere.") if is_cut else N_("Also at {paths}."),
            paths=paths,
        )
    for sentence in change.python:
        if sentence != change.message:
            yield say(t, N_("Python: {sentence}"), sentence=sentence)
    yield from _unproven(t, change)


def _witnesses(t: Translator, change: Change) -> Iterator[tuple[str, str]]:
    for name in DIRECTIONS:
        if found := change.witnesses.get(name):
            lines = [
                f"{line[:120]}…{line[-60:]}" if len(line) > _LONGEST_LINE and n else line
                for n, line in enumerate(found.abridged.split("\n"))
            ]
            label = t(_WITNESSES[name])
            if "\n".join(lines) != found.xml:
                label = t("{label} (shortened; the JSON has it whole)", label=label)
            yield label, "\n".join(_visible(line, "&#{};") for line in lines)


def _summary(t: Translator, comparison: Comparison) -> Iterator[Phrase]:
    if not comparison.changes:
        yield say(t, N_("No changes."))
        return
    counts = {name: sum(name in change.breaks for change in comparison.changes) for name in _BROKEN}
    template = N_(
        "Changes: {count}. Affecting documents: {documents}; readers: {readers}; Python: {python}."
    )
    yield say(t, template, count=len(comparison.changes), **counts)
    yield say(t, N_("Suggested version bump: {bump}."), bump=Literal(comparison.bump))
    if check := check_version(t, comparison):
        yield check.message


def _visible(text: str, spelling: str = "\\u{:04x}") -> str:
    """A line break or a control character in a schema must not shape the report."""
    hidden = ("Cc", "Cf", "Zl", "Zp")
    return "".join(
        spelling.format(ord(c)) if unicodedata.category(c) in hidden else c for c in text
    )


def _escaped(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>&|~#$@]", r"\\\g<0>", _visible(text))


def _ticks(text: str, least: int) -> str:
    return "`" * max([least, *(len(run) + 1 for run in re.findall("`+", text))])


def _code(text: str) -> str:
    ticks, text = _ticks(text, 1), _visible(text) or '""'
    padding = " " if text.strip(" ") and {text[0], text[-1]} & {"`", " "} else ""
    return f"{ticks}{padding}{text}{padding}{ticks}"
