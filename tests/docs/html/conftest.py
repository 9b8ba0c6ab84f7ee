import os
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from tests.docs.html.searching import chromium, chromium_path
from tests.docs.model.depot import depot


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass


@pytest.fixture(scope="module")
def browser():
    if not chromium_path():
        reason = "no Chromium: put it on PATH, or name it in XSDPRESS_CHROMIUM"
        (pytest.fail if os.environ.get("XSDPRESS_REQUIRE_BROWSER") == "1" else pytest.skip)(reason)
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="module")
def site_files():
    """The build whose site the tests of a module visit."""
    return depot().files


@pytest.fixture(scope="module")
def addresses(tmp_path_factory, site_files):
    """The same site from a folder, and from a server under a sub-path."""
    top = tmp_path_factory.mktemp("published")
    for name, data in site_files.items():
        if name.startswith("site/"):
            (top / name).parent.mkdir(parents=True, exist_ok=True)
            (top / name).write_bytes(data)
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Quiet, directory=top)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield {
            "file": (top / "site").as_uri() + "/",
            "http": f"http://127.0.0.1:{server.server_port}/site/",
        }
        server.shutdown()


@pytest.fixture
def visit(browser, addresses):
    """Opens a page. A console error, or a request outside the site, fails the test."""
    contexts, faults = [], []

    def open_page(path, through="file", **options):
        base = addresses[through]
        contexts.append(browser.new_context(base_url=base, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(15_000)
        page.on("pageerror", faults.append)
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        page.on("request", lambda one: one.url.startswith(base) or faults.append(one.url))
        page.goto(path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
