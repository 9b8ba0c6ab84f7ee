"""Fits the entries of a catalogue to the texts that it should now hold, losing no translation."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Sequence
from dataclasses import replace

from .po_syntax import WIDTH, PoEntry

#: An entry's context and source text.
EntryKey = tuple[str | None, str]
_WAS = "#. Was: "


def merge(entries: Sequence[PoEntry], wanted: Sequence[EntryKey]) -> list[PoEntry]:
    """Returns an entry for each wanted text, and then the unused translations as obsolete."""
    merger = _Merger(entries, wanted)
    merged = [merger.entry_for(key) for key in dict.fromkeys(wanted)]
    return merged + merger.retired()


class _Merger:
    """Finds the earlier translation of each text, and remembers which are left over."""

    def __init__(self, entries: Sequence[PoEntry], wanted: Sequence[EntryKey]) -> None:
        self._wanted = set(wanted)
        self._taken_over: set[EntryKey] = set()
        self._by_key: dict[EntryKey, PoEntry] = {}
        # gettext allows one entry for a key, obsolete or not.
        for entry in sorted(entries, key=lambda entry: not entry.is_obsolete):
            earlier = self._by_key.get(_key(entry))
            self._by_key[_key(entry)] = _combined(entry, earlier) if earlier else entry
        self._by_source: dict[str, list[PoEntry]] = {}
        self._by_context: dict[str | None, PoEntry] = {}
        for entry in self._by_key.values():
            if entry.translation and not entry.is_fuzzy:
                self._by_source.setdefault(entry.source, []).append(entry)
            is_leaving = not entry.is_obsolete and _key(entry) not in self._wanted
            if entry.translation and entry.context and is_leaving:
                self._by_context[entry.context] = entry

    def entry_for(self, key: EntryKey) -> PoEntry:
        context, source = key
        own = self._by_key.get(key)
        if own and own.translation:
            return _entry(key, own.translation, own)
        if source in self._by_source:
            return self._carried_over(key, own)
        if earlier := self._by_context.get(context):
            self._taken_over.add(_key(earlier))
            entry = _entry(key, earlier.translation, _with_notes_of(earlier, own), is_doubtful=True)
            if not (earlier.is_fuzzy and any(c.startswith(_WAS) for c in earlier.comments)):
                entry.comments = _without_old_source(entry.comments) + _old_source(earlier)
            return entry
        return _entry(key, "", own or PoEntry())

    def _carried_over(self, key: EntryKey, own: PoEntry | None) -> PoEntry:
        """Takes the translation of the same text elsewhere, as fuzzy if there is a choice."""
        translated = self._by_source[key[1]]
        # A component that has just gone is probably this one, renamed or moved.
        candidates = [e for e in translated if not e.is_obsolete and _key(e) not in self._wanted]
        namesakes = [e for e in candidates if _last_step(e.context) == _last_step(key[0])]
        candidates = namesakes or candidates or translated
        donor = candidates[-1]
        # Where one text has several translations, each is kept for its own component's return.
        if _agree(translated):
            self._taken_over.add(_key(donor))
        notes = own or PoEntry()
        if _key(donor) not in self._wanted:
            notes = _with_notes_of(donor, own)
        return _entry(key, donor.translation, notes, is_doubtful=not _agree(candidates))

    def retired(self) -> list[PoEntry]:
        retired = []
        for key, entry in self._by_key.items():
            has_work = entry.comments or any(
                text for keyword, text in entry.strings.items() if keyword.startswith("msgstr")
            )
            if has_work and key not in self._wanted and key not in self._taken_over:
                retired.append(replace(entry, is_obsolete=True))
        return retired


def _key(entry: PoEntry) -> EntryKey:
    return entry.context, entry.source


def _last_step(context: str | None) -> str:
    return (context or "").rpartition("/")[2]


def _agree(entries: Sequence[PoEntry]) -> bool:
    return all(entry.translation == entries[0].translation for entry in entries)


def _entry(
    key: EntryKey, translation: str, notes: PoEntry, *, is_doubtful: bool = False
) -> PoEntry:
    """Makes an entry with the comments and flags of `notes`."""
    context, source = key
    strings = {} if context is None else {"msgctxt": context}
    entry = PoEntry(strings | {"msgid": source, "msgstr": translation}, notes.comments, notes.flags)
    if is_doubtful and not entry.is_fuzzy:
        entry.flags = ["fuzzy", *entry.flags]
    if not entry.is_fuzzy:
        entry.comments = _without_old_source(entry.comments)
    return entry


def _with_notes_of(entry: PoEntry, other: PoEntry | None) -> PoEntry:
    """Adds the comments and flags of `other`, but for its being fuzzy."""
    if other is None:
        return entry
    comments = [comment for comment in other.comments if comment not in entry.comments]
    flags = [flag for flag in other.flags if flag not in (*entry.flags, "fuzzy")]
    return replace(entry, comments=entry.comments + comments, flags=entry.flags + flags)


def _combined(entry: PoEntry, obsolete: PoEntry) -> PoEntry:
    """Makes one entry of two with the same key. A second translation becomes a comment."""
    if not entry.translation:
        return replace(_with_notes_of(obsolete, entry), is_obsolete=entry.is_obsolete)
    combined = _with_notes_of(entry, obsolete)
    if obsolete.translation not in ("", entry.translation):
        note = f"# Earlier translation: {' '.join(obsolete.translation.split())}"
        combined.comments = [note, *combined.comments]
    return combined


def _old_source(entry: PoEntry) -> list[str]:
    """Makes the comment that shows a translator which text was translated."""
    text = " ".join(entry.source.split())
    return textwrap.wrap(
        text, WIDTH, initial_indent=_WAS, subsequent_indent="#. ", break_long_words=False
    )


def _without_old_source(comments: list[str]) -> list[str]:
    """Drops the comment of `_old_source`, which runs on for as long as its lines are full."""
    kept = []
    dropped = ""
    for comment in comments:
        word = re.match(r"#\. (\S+)", comment)
        runs_on = word and dropped and len(f"{dropped} {word[1]}") > WIDTH
        if comment.startswith(_WAS) or runs_on:
            dropped = comment
        else:
            dropped = ""
            kept.append(comment)
    return kept
