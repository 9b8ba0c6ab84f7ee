"""`templates/` holds templates of commit fdad5ec, as a publisher copied them. Never edit them."""

import contextlib
import shutil
from pathlib import Path

from tests.release.surface import PROJECT, run_xsdpress

TEMPLATES = Path(__file__).parent / "templates"
ADDED_LINE = "Added by the publisher"


def test_copies_of_released_templates_still_render(tmp_path):
    folder = shutil.copytree(PROJECT, tmp_path / "project")
    shutil.copytree(TEMPLATES, folder / "theme", dirs_exist_ok=True)
    for template in (folder / "theme").rglob("*.jinja"):
        with template.open("a", encoding="utf-8") as file:
            file.write(f"{ADDED_LINE} to {template.name}\n")
    with (folder / "schema/pages/en/ordering.md").open("a", encoding="utf-8") as file:
        file.write("\n::: fields /Order\n")
    with contextlib.chdir(folder):
        run_xsdpress("build")
    for path, template, text in [
        ("site/index.html", "home.html", "The fields of Order"),
        ("site/en/index.html", "layout.html", "Prices exclude delivery."),
        ("site/en/index.html", "menu.html", 'aria-current="page"'),
        ("site/en/ordering.html", "embed.html", "<code>Total</code>"),
        ("site/en/validation.html", "validation.html", "nursery.total"),
        ("guides/en/structure.md", "structure.md", "Commercial"),
    ]:
        written = (folder / "generated" / path).read_text("utf-8")
        assert f"{ADDED_LINE} to {template}" in written
        assert text in written
