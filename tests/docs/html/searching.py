"""Types queries into a site's search, for the tests, the corpus check and the benchmark."""

import os
import shutil
from contextlib import contextmanager

_NAMES = ("chromium", "chromium-browser", "google-chrome")
_FIRST_RESULTS = """query => {
    const input = document.querySelector("dialog input");
    input.value = query;
    input.dispatchEvent(new Event("input"));
    return [...document.querySelectorAll("[role=option]")].map(option => ({
        name: option.querySelector("b").textContent.split(" ")[0],
        place: option.querySelector("small")?.textContent ?? "",
        text: option.textContent,
    }));
}"""


def chromium_path():
    return os.environ.get("XSDPRESS_CHROMIUM") or next(
        filter(None, map(shutil.which, _NAMES)), None
    )


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium_path())


def open_search(page):
    """Opens the dialog, and waits for the index."""
    page.keyboard.press("/")
    page.keyboard.type("a")
    page.locator("dialog [role=status]:not(:empty)").wait_for()
    return page


def results(page, query):
    return page.evaluate(_FIRST_RESULTS, query)


def first_three(page, query):
    """The path of each, or as much of it as the result shows, without prefixes."""
    paths = [f"/{one['place']}/{one['name']}" for one in results(page, query)[:3]]
    return [without_prefixes(path) for path in paths]


def without_prefixes(path):
    return "/".join(step.rpartition(":")[2] for step in path.split("/"))


def finds(page, query, wanted):
    """Whether one of the first three results ends with the steps `wanted`."""
    return any(path.endswith("/" + wanted.lstrip("/")) for path in first_three(page, query))
