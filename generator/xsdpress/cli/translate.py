"""`xsdpress translate`."""

import click

from ..project.config import load_config


@click.command()
@click.option(
    "--undocumented",
    is_flag=True,
    help="Also add entries for what the schema does not describe, so that catalogues can.",
)
def translate(undocumented: bool) -> None:
    """Bring the catalogues up to date and list what needs a translator."""
    config = load_config()

    from ..i18n import interface
    from ..i18n.po import PoFile
    from ..project.texts import gather_texts
    from ..runtime.files import replace_file

    result = gather_texts(config)
    catalogues = []  # Each file, with the texts that it should hold.
    for texts in result.catalogues:
        for language, file in texts.files.items():
            catalogues.append((file, texts.wanted(language, undocumented=undocumented)))
    for language in config.languages:
        if config.file and not interface.is_shipped(language):
            file = interface.project_catalogue(config.file.parent, language)
            catalogues.append((file, interface.messages()))
    gaps = []
    for file, wanted in catalogues:
        if not wanted and not file.path.exists():
            continue
        data = file.updated(wanted)
        if not file.path.exists() or file.path.read_bytes().replace(b"\r\n", b"\n") != data:
            file.path.parent.mkdir(parents=True, exist_ok=True)
            replace_file(file.path, data)
            click.echo(f"updated {file.path}", err=True)
        gaps += PoFile(file.path, "").gaps(wanted)
    for line in (*gaps, *result.untranslated_pages):
        click.echo(line)
    count = len(gaps) + len(result.untranslated_pages)
    click.echo(f"To translate: {count}." if count else "Everything is translated.")
