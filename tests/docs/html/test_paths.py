import re

import pytest
from playwright.sync_api import expect

from tests.docs.html.bank import bank
from tests.docs.html.test_browser import PHONE, violations, visible_fields

TREE = "en/document.transfer.html"


@pytest.fixture(scope="module")
def site_files():
    return bank().files


def texts(page, selector):
    return [
        " ".join(text.split()) for text in page.locator(f"{selector}:visible").all_inner_texts()
    ]


def tree_paths(page):
    """The paths of the rows that can be seen."""
    return page.locator(".row > a:first-child:visible").evaluate_all(
        """links => links.map(link => {
            let path = "";
            for (let item = link.closest("li"); item; item = item.parentNode.closest("li")) {
                const name = item.querySelector(":scope > .row > a")?.textContent;
                if (name) path = `/${name}${path}`;
            }
            return path.slice(1);
        })"""
    )


def follow(page, name):
    """Clicks a link, and waits until the next page has run its scripts."""
    with page.expect_navigation():
        page.get_by_role("link", name=name).click()


def unfold(page, name):
    page.locator(f"details:not([open]) > summary[aria-label='The fields of {name}']").first.click()


def test_it_has_no_broken_link_and_grows_with_components():
    assert bank().problems == ()
    # Over a billion paths lead through the maze.
    assert sum(map(len, bank().files.values())) < 3_000_000


@pytest.mark.parametrize("through", ["file", "http"])
@pytest.mark.parametrize(
    ("name", "label", "description", "town", "badge"),
    [
        ("Payer", "Sender", "Who sends the money.", "Faro", "SECRET"),
        ("Payee", "Receiver", "Who gets it.", "Braga", "OPEN"),
    ],
)
def test_a_page_follows_the_path_of_its_link(visit, through, name, label, description, town, badge):
    page = visit("en/element.transfer.html", through)
    follow(page, f"The fields of {name}")
    expect(page.locator("h1")).to_have_text(f"{name} {label}")
    assert page.title() == f"{name} · {label} · Transfer"
    assert texts(page, ".description p") == [description, "A person or a company."]
    assert page.locator("meta[name=description]").get_attribute("content") == description
    assert texts(page, ".heading .badge") == texts(page, "#Address .badge") == [badge]
    expect(page.locator(".diagram .section")).to_have_text(name)
    example = page.locator(".example code").inner_text()
    assert re.match(rf"<{name}\b", example) and example.endswith(f"</{name}>") and town in example
    expect(page.locator("[id='@id'] pre")).to_contain_text(f"<{name} id=")

    follow(page, "The fields of Address")
    expect(page.locator("#Town .path")).to_have_text(f"/Transfer/{name}/Address/Town")
    assert texts(page, ".crumbs a") == ["Transfer", name]
    assert texts(page, "#Town pre") == [f"<Town>{town}</Town>"]
    assert ("bank.town" in page.locator("#Town").inner_text()) == (name == "Payer")
    current = page.locator(".menu [aria-current]")
    assert current.get_attribute("href") == f"type.address.html?path=/Transfer/{name}/Address"

    page.get_by_role("link", name="Português").click()
    expect(page.locator("html")).to_have_attribute("lang", "pt")
    expect(page.locator("#Town .path")).to_have_text(f"/Transfer/{name}/Address/Town")


@pytest.mark.parametrize("query", ["", "?path=/Transfer/Nobody", "?path=/Transfer/Maze", "?path=%"])
def test_with_no_true_path_a_shared_type_is_shown_as_a_type(visit, query):
    page = visit(f"en/type.party.html{query}")
    assert texts(page, ".heading > *")[:2] == ["Party", "Shared type"]
    assert texts(page, ".crumbs a") == ["All sections"]
    assert texts(page, ".menu [aria-current]") == []
    assert texts(page, "#Account .path") == ["Party/Account"]
    assert texts(page, ".used a")[:2] == ["/Transfer/Payer", "/Transfer/Payee"]
    page.locator(".used").get_by_role("link", name="/Transfer/Payee", exact=True).click()
    expect(page.locator("h1")).to_have_text("Payee Receiver")


@pytest.mark.parametrize(
    ("address", "field", "crumbs"),
    [
        ("party.html?path=/Transfer/Witness", "Account", ["Transfer"]),
        ("bank.html?path=/Transfer/Payee", "Branch", ["Transfer"]),
        ("party.html?path=Party/Agent", "Account", ["Party"]),
        (
            "party.html?path=/Transfer/Payer/Agent/Agent",
            "Account",
            ["Transfer", "Payer", "Agent"],
        ),
    ],
)
def test_paths_through_substitutes_derived_types_and_recursion(visit, address, field, crumbs):
    page = visit(f"en/type.{address}")
    path = address.partition("=")[2]
    expect(page.locator(f"#{field} .path")).to_have_text(f"{path}/{field}")
    assert texts(page, "h1")[0].split()[0] == path.rpartition("/")[2]
    assert texts(page, ".crumbs a") == crumbs


def test_a_substitute_has_the_classification_of_its_head(visit):
    page = visit("en/type.address.html?path=/Transfer/Witness/Address")
    expect(page.locator("#Town .path")).to_have_text("/Transfer/Witness/Address/Town")
    assert texts(page, ".heading .badge") == texts(page, "#Town .badge") == ["SECRET"]
    page.goto("en/global-elements.html")
    assert texts(page, "#Witness .badge") == ["SECRET"]


def test_links_carry_their_path_without_javascript(visit):
    page = visit(TREE, java_script_enabled=False)
    addresses = [link.get_attribute("href") for link in page.locator(".tree a").all()[:14]]
    assert "type.address.html?path=/Transfer/Payer/Address#Town" in addresses
    assert "text; up to 34 characters" in page.locator(".tree").text_content()
    page.goto("en/type.address.html?path=/Transfer/Payee/Address#Town")
    assert texts(page, ":target .path") == ["Address/Town"]


def test_the_tree_unfolds_to_any_depth(visit):
    page = visit(TREE)
    page.get_by_role("button", name="Collapse all").click()
    unfold(page, "Payee")
    for _ in range(4):
        page.locator("details:not([open]) > summary[aria-label$=' Agent']:visible").first.click()
        page.wait_for_function("!document.querySelector('.tree [open] > summary:only-child')")
    assert "Payee/Agent/Agent/Agent/Agent/Account" in tree_paths(page)
    page.locator(".tree a:visible[href*='Agent/Agent/Agent/Agent#Account']").click()
    path = "/Transfer/Payee/Agent/Agent/Agent/Agent/Account"
    expect(page.locator(":target .path")).to_have_text(path)


def test_the_filter_covers_every_path(visit):
    page = visit(TREE)
    box, status = page.get_by_role("searchbox"), page.locator(".filter [role=status]")
    box.fill("account numbers")
    found = [path for path in tree_paths(page) if path.endswith("Account")]
    assert found == ["Payer/Account", "Payee/Account", "Witness/Account"]
    expect(status).to_have_text("Matching fields shown: 3. The folded rows have more.")
    unfold(page, "Agent")
    expect(page.locator("a[href*='Payer/Agent#Account']")).to_be_visible()

    box.fill("Payee/Address.Town")
    assert tree_paths(page) == ["Payee", "Payee/Address", "Payee/Address/Town"]
    expect(status).to_have_text("Matching fields: 1")
    box.fill("branch")
    assert "Payee/Branch" in tree_paths(page)
    box.fill("Treasure")
    assert "Maze/" + "Left/" * 30 + "Treasure" in tree_paths(page)
    box.fill("nothing like it")
    assert tree_paths(page) == []


def test_a_section_that_the_filter_finds_opens_whole(visit):
    page = visit(TREE)
    page.get_by_role("searchbox").fill("Receiver")
    assert visible_fields(page) == ["Payee"]
    unfold(page, "Payee")
    expect(page.locator(".tree").get_by_role("link", name="Account")).to_be_visible()


def test_a_phone_keeps_labels_types_and_limits(visit):
    page = visit(TREE, viewport=PHONE)
    assert "Account Account number text; up to 34 characters optional SECRET" in texts(page, ".row")
    page.get_by_role("searchbox").fill("Treasure")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    page.get_by_role("button", name="Menu").click()
    assert "Payer Sender" in texts(page, ".menu a")


def test_the_python_lines_can_be_hidden_for_good(visit):
    page = visit("en/type.party.html")
    expect(page.locator("#Account")).to_contain_text("account: str", use_inner_text=True)
    page.get_by_label("Show Python").uncheck()
    follow(page, "The fields of Address")
    expect(page).to_have_url(re.compile("type.address"))
    expect(page.get_by_label("Show Python")).not_to_be_checked()
    assert page.locator("main").inner_text().count("Python") == 1


@pytest.mark.parametrize("options", [{}, {"viewport": PHONE}], ids=["wide", "phone"])
def test_axe_finds_nothing_at_a_path(visit, options):
    assert violations(visit("en/type.party.html?path=/Transfer/Payee/Agent", **options)) == []
