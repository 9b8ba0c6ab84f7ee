"""`serve` as a real process, with real clients."""

import secrets
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import pytest
from axe_playwright_python.sync_playwright import Axe
from lxml import html

from tests.docs.html.conftest import browser  # noqa: F401 (a fixture)
from tests.runtime.web.test_application import findings, headline, order


def post(url, **content):
    return httpx.post(url, timeout=120, trust_env=False, **content)


def test_twenty_uploads_at_once_each_get_their_own_answer(served):
    def upload(number):
        data = b"\n" * number + order(total=f"x{number}x")
        return html.fromstring(post(served, files={"file": (f"{number}.xml", data)}).text)

    with ThreadPoolExecutor(20) as pool:
        for number, page in enumerate(pool.map(upload, range(20))):
            assert headline(page) == f"{number}.xml is not valid yet"
            assert findings(page) == [(f"Line {number + 3}", "value.type")]
            assert f"x{number}x" in page.text_content()


def test_a_large_file_goes_both_ways_in_memory(served):
    buyer = secrets.token_hex(1_500_000)
    page = html.fromstring(post(served, files={"file": ("a.xml", order(buyer))}).text)
    answer = post(served + "convert", data={**page.forms[0].fields, "to": "json"})
    assert answer.json()["Order"]["Buyer"] == buyer


@pytest.mark.parametrize("size", [25_000_001, 40_000_000])
def test_an_upload_past_the_limit_gets_the_page(served, size):
    answer = post(served + "?lang=pt", files={"file": ("a.xml", b" " * size)})
    assert answer.status_code == 413
    assert headline(html.fromstring(answer.text)) == "O envio é maior que o limite de 25 MB."


def test_a_port_in_use_is_named(served, shop):
    port = str(httpx.URL(served).port)
    command = [sys.executable, "-m", shop.__name__, "serve", "--port", port]
    folder = Path(shop.__file__).parents[1]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=60)
    assert done.returncode == 2
    assert done.stderr.startswith(f"Cannot listen on 127.0.0.1:{port}: ")


def submit(page, data):
    page.set_input_files("#file", {"name": "a.xml", "mimeType": "text/xml", "buffer": data})
    with page.expect_navigation():
        page.click(".upload button")


def test_it_works_without_javascript(served, browser, shop):  # noqa: F811
    with browser.new_context(java_script_enabled=False, locale="pt-BR") as context:
        page = context.new_page()
        page.goto(served)
        submit(page, order())
        with page.expect_download() as download:
            page.get_by_role("button", name="Baixar como planilha").click()
        assert download.value.suggested_filename == "a.xlsx"
        assert shop.load(download.value.path()) == shop.loads(order())


@pytest.mark.parametrize(("scheme", "width"), [("light", 1200), ("dark", 340)])
def test_axe_finds_nothing(served, browser, scheme, width):  # noqa: F811
    viewport = {"width": width, "height": 800}
    with browser.new_context(color_scheme=scheme, viewport=viewport) as context:
        page = context.new_page()
        page.goto(served)
        for data in (None, order(total="x"), order()):
            if data:
                submit(page, data)
            assert Axe().run(page).response["violations"] == []
            assert page.evaluate("document.documentElement.scrollWidth") <= width
