"""A project gives the same output in a checkout whose line endings git has converted."""

import shutil
import subprocess
from pathlib import Path

from tests.project.test_output import contents
from tests.tools import require_tool

PROJECT = Path(__file__).parents[1] / "release/project"
SVG = b'<svg xmlns="http://www.w3.org/2000/svg">\n</svg>\n'


def test_a_checkout_with_crlf_passes_the_check_and_builds_the_same(tmp_path, xsdpress, monkeypatch):
    def git(*arguments):
        subprocess.run([require_tool("git"), *arguments], check=True, capture_output=True)

    shutil.copytree(PROJECT, tmp_path, dirs_exist_ok=True)
    for language in ("en", "pt"):
        (tmp_path / "schema/pages" / language / "plan.svg").write_bytes(SVG)
    page = tmp_path / "schema/pages/en/plan.md"
    page.write_bytes(b"---\ntitle: Plan\n---\n![The plan](plan.svg)\n")
    fingerprint = xsdpress("check").stdout.partition("`source: ")[2][:12]
    translated = page.read_bytes().replace(b"Plan\n", f"Plano\nsource: {fingerprint}\n".encode())
    (tmp_path / "schema/pages/pt/plan.md").write_bytes(translated)
    assert xsdpress("build").exit_code == 0
    git("init")
    git("-c", "core.autocrlf=false", "add", "--force", ".")
    git("-c", "core.autocrlf=true", "checkout-index", "--all", "--prefix=windows/")

    monkeypatch.chdir(tmp_path / "windows")
    for name in ("schema/order.xsd", "schema/locale/pt.po", "generated/names.json"):
        assert b"\r\n" in Path(name).read_bytes()
    checked = xsdpress("check")
    assert checked.exit_code == 0, checked.output
    assert "updated" not in xsdpress("translate").stderr
    assert xsdpress("build").exit_code == 0
    assert contents(Path("generated")) == contents(tmp_path / "generated")
