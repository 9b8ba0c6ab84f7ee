"""The words that xsdpress itself puts in guides, pages and findings."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from ..runtime.language import INTERFACE_LANGUAGE, Translator, closest
from .po import PoFile, SourceText

#: A folder for each language, with a catalogue for each folder of the program.
SHIPPED = Path(__file__).parent / "locale"
#: Always complete, so it also lists the messages for a language that is not shipped.
REFERENCE_LANGUAGE = "pt"


@cache
def _shipped(language: str) -> dict[str, PoFile]:
    folder = closest(language, sorted(path.name for path in SHIPPED.iterdir()))
    paths = sorted((SHIPPED / folder).glob("*.po")) if folder else []
    return {path.stem: PoFile(path, language) for path in paths}


def is_shipped(language: str) -> bool:
    return bool(_shipped(language) or closest(language, [INTERFACE_LANGUAGE]))


def messages(folder: str | None = None) -> list[SourceText]:
    """Lists every message, or just those in one top-level folder and the folders inside it."""
    found: list[SourceText] = []
    for name, catalogue in _shipped(REFERENCE_LANGUAGE).items():
        if folder is None or name.partition(".")[0] == folder:
            found += catalogue.sources()
    return list(dict.fromkeys(found))


def project_catalogue(project: Path, language: str) -> PoFile:
    return PoFile(project / "locale" / f"interface.{language}.po", language)


def translator(language: str, project: Path | None = None) -> Translator:
    """Makes a translator. A project's own catalogue adds a language, or rewords a shipped one."""
    files = [*_shipped(language).values()]
    if project is not None:
        files.append(project_catalogue(project, language))
    translations = {}
    for file in files:
        for message in file.sources():
            if translation := file.template(message):
                translations[message.source] = translation
    return Translator(language, translations)
