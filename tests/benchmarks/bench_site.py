"""The site's search on UBL Invoice, from a keystroke to its results laid out in Chromium."""

from statistics import median

from tests.benchmarks.measure import corpus, row
from tests.docs.html.corpus_search import QUERIES, site_of
from tests.docs.html.searching import chromium, open_search

BUDGET = 50
UBL = "ubl-2.1-invoice"
_TYPE = """text => {
    const input = document.querySelector("dialog input");
    input.value = text;
    input.dispatchEvent(new Event("input"));
    return document.querySelector("[role=listbox]").offsetHeight;
}"""


def measure(folder, reference):
    if not reference:
        return
    queries = [*(query for query, _ in QUERIES[UBL]), "the party that pays", "ID"]
    keystrokes = [query[:end] for query in queries for end in range(1, len(query) + 1)]
    with chromium() as browser:
        page = browser.new_page()
        page.goto(site_of(corpus(reference)[UBL], folder))
        open_search(page)
        session = page.context.new_cdp_session(page)
        session.send("Performance.enable", {"timeDomain": "threadTicks"})

        def cpu_milliseconds():
            metrics = session.send("Performance.getMetrics")["metrics"]
            return 1000 * next(one["value"] for one in metrics if one["name"] == "ThreadTime")

        def time_of(text):
            start = cpu_milliseconds()
            page.evaluate(_TYPE, text)
            return cpu_milliseconds() - start

        runs = [[time_of(text) for text in keystrokes] for _ in range(3)]
    times = [min(taken) for taken in zip(*runs, strict=True)]
    for name, taken in (("median", median(times)), ("slowest", max(times))):
        what = f"Search on UBL, {name} of {len(times)} keystrokes"
        row(what, taken, BUDGET, "the budget", "≤ 1", "ms")
