import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.docs.model.depot import HOSTILE

PHONE = {"width": 375, "height": 700}
TREE = "en/document.order.html"
#: One of each kind.
PAGES = [
    "index.html",
    "en/index.html",
    "pt/start.html",
    TREE,
    "pt/element.order.html",
    "en/type.line.html#Grade",
    "en/type.grade.html",
    "en/structure.html",
    "en/global-elements.html",
    "en/data-types.html",
    "en/validation.html",
    "en/samples.html",
    "en/sample.complete.html",
]
WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]


def search(page, words):
    page.keyboard.press("/")
    page.keyboard.type(words)
    return page.locator("dialog").get_by_role("option")


def visible_fields(page):
    return page.locator(".row > a:first-child:visible").all_inner_texts()


def violations(page):
    """In both themes. The dark one changes nothing but colours."""
    found = []
    page.evaluate(Axe().axe_script)
    for theme, tags in (("light", WCAG), ("dark", ["cat.color"])):
        page.emulate_media(color_scheme=theme)
        options = {"runOnly": tags, "preload": False, "resultTypes": ["violations"]}
        options["rules"] = {"color-contrast-enhanced": {"enabled": False}}  # Level AAA.
        found += page.evaluate("o => axe.run(o).then(result => result.violations)", options)
    return [(page.url, one["id"], one["nodes"][0]["html"]) for one in found]


@pytest.mark.parametrize("through", ["file", "http"])
def test_search_ignores_accents_and_case_and_works_by_keyboard(visit, through):
    page = visit("pt/index.html", through)
    expect(search(page, "EMISSOES de").first).to_contain_text("Emissões de carbono.")
    page.keyboard.press("Enter")
    expect(page.locator(":target h3")).to_have_text("Emissões")


def test_search_finds_codes_and_arrows_choose(visit):
    page = visit("index.html")
    expect(search(page, "dented").first).to_contain_text("02")
    page.keyboard.press("Escape")
    expect(page.locator("dialog")).to_be_hidden()
    options = search(page, "grade")
    expect(options.first).to_have_attribute("aria-selected", "true")
    page.keyboard.press("ArrowDown")
    expect(options.nth(1)).to_have_attribute("aria-selected", "true")
    page.keyboard.press("Enter")
    page.wait_for_url("**/en/type.grade.html")  # And for its scripts.
    search(page, "zzz")
    expect(page.locator("dialog").get_by_role("status")).to_contain_text("Nothing found")


def test_a_slash_reopens_the_search_before_the_focus_has_left_it(visit):
    page = visit("index.html")
    page.keyboard.press("/")
    assert page.evaluate("""() => {
        const dialog = document.querySelector("dialog");
        dialog.close();
        const slash = new KeyboardEvent("keydown", { key: "/", bubbles: true });
        document.activeElement.dispatchEvent(slash);
        return dialog.open;
    }""")


@pytest.mark.parametrize("through", ["file", "http"])
def test_the_language_switch_keeps_the_page_and_the_anchor(visit, through):
    page = visit("en/type.line.html", through)
    page.locator(".field-head").get_by_role("link", name="Emissões").click()
    page.get_by_role("link", name="Português").click()
    expect(page.locator("html")).to_have_attribute("lang", "pt")
    expect(page.locator(":target")).to_contain_text("Emissões de carbono.")


def test_the_tree_filters(visit):
    page = visit(TREE)
    everything = visible_fields(page)
    page.get_by_label("Classification").select_option("legal")
    assert visible_fields(page) == ["Buyer", "Name", "Fleet"]
    page.get_by_label("Classification").select_option("")
    page.get_by_label("Required only").check()
    assert visible_fields(page) == ["Buyer", "Name", "Line", "Sku", "Emissões", "Cash", "Card"]
    page.get_by_label("Required only").uncheck()
    page.get_by_role("searchbox").fill("emissoes")
    assert visible_fields(page) == ["Line", "Emissões"]
    page.get_by_role("searchbox").fill("")
    assert visible_fields(page) == everything


def test_the_keyboard_skips_to_the_content_and_folds_the_tree(visit):
    page = visit(TREE)
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("main")).to_be_focused()
    page.locator(".tree").get_by_role("link", name="Line").focus()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    assert "Sku" not in visible_fields(page)


def test_an_example_can_be_copied(visit):
    page = visit("en/type.party.html", "http", permissions=["clipboard-read", "clipboard-write"])
    page.locator("#Name").get_by_role("button").click()
    expect(page.locator("#Name").get_by_role("button")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == "<Name>Acme Ltd</Name>"


def test_a_schemas_markup_is_shown_as_text(visit):
    page = visit("en/element.order.html")
    expect(page.locator("#Remark > p")).to_have_text(HOSTILE)
    expect(search(page, "alert").first).to_contain_text("<script>alert(1)</script>")
    assert page.locator("body script:not([src])").count() == 0


def test_it_reads_without_javascript(visit):
    page = visit("en/index.html", java_script_enabled=False, viewport=PHONE)
    expect(page.get_by_role("button", name="Search")).to_be_hidden()
    page.get_by_role("button", name="Menu").click()
    page.locator(".menu").get_by_role("link", name="Order").click()
    page.locator(".tree").get_by_role("link", name="Sku").click()
    expect(page.locator(":target")).to_contain_text("3 capital letters")


def test_no_page_is_wider_than_a_phone(visit):
    page = visit("index.html", viewport=PHONE)
    for path in PAGES:
        page.goto(path)
        assert page.evaluate("document.documentElement.scrollWidth") <= 375, path


def test_print_leaves_out_the_frame_and_is_never_dark(visit):
    page = visit(TREE, color_scheme="dark")
    page.emulate_media(media="print")
    expect(page.locator("header")).to_be_hidden()
    expect(page.locator("body")).to_have_css("background-color", "rgb(255, 255, 255)")


@pytest.mark.parametrize(
    ("options", "paths"), [({}, PAGES), ({"viewport": PHONE}, PAGES[3:5])], ids=["wide", "phone"]
)
def test_axe_finds_nothing(visit, options, paths):
    page, found = visit("index.html", **options), []
    for path in paths:
        page.goto(path)
        found += violations(page)
    expect(search(page, "e").first).to_be_visible()
    assert found + violations(page) == []
