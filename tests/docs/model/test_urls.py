import itertools
import re

import pytest

from xsdpress.docs.model.urls import sample_page, slug, type_page


@pytest.mark.parametrize(
    ("key", "page"),
    [
        ("Address", "type.address"),
        ("cac:PartyType", "type.cac--party-type"),
        ("/XMLNote/firstLine", "element.xml_note._first-line"),
    ],
)
def test_ordinary_names_read_well(key, page):
    assert type_page(key) == page


def test_no_two_keys_share_a_file_even_when_case_is_ignored():
    keys = ["".join(k) for n in range(1, 6) for k in itertools.product("aAB1_-/:ã", repeat=n)]
    keys = [key for key in keys if re.fullmatch(r"([^\W\d][\w-]*[/:])*[^\W\d][\w-]*", key)]
    keys += ["名前", "住所", "Long" * 40, "Long" * 41]
    slugs = [slug(key) for key in keys]
    assert len(set(slugs)) == len(keys)
    assert all(re.fullmatch("[a-z0-9_.-]{1,90}", one) for one in slugs)


def test_samples_have_pages_of_their_own():
    files = ["minimal.xml", "Order-minimal.xml", "order-minimal.xml", "Ação 1.xml", "Acao 1.xml"]
    assert len({sample_page(file) for file in files}) == len(files)
