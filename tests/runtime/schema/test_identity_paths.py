"""The XPaths of identity constraints select what lxml's XPath does."""

import pytest
from lxml import etree

from xsdpress.runtime.schema.identity_paths import NameTest, parse_paths

NAMESPACES = {"n": "urn:n"}
TREE = etree.fromstring('<a xmlns:n="urn:n"><a><b/><n:b/></a><b><a><b/></a></b><n:c/></a>')


@pytest.mark.parametrize(
    "xpath", [".", "b", "a/b", ".//b", ".//a/b", "*/n:*", "./child::a / b", "b|.//n:b", ".//."]
)
def test_both_directions_agree_with_xpath(xpath):
    paths = parse_paths(xpath, NAMESPACES)
    # For ".//.", an older libxml2 leaves out the element itself.
    spelt_out = xpath.replace(".//.", "descendant-or-self::*")
    expected = set(TREE.xpath(spelt_out, namespaces=NAMESPACES))
    assert {node for path in paths for node in path.follow(TREE, iter)} == expected
    assert expected == {
        node
        for node in TREE.iter()
        if any(path.leads_to(TREE, node, lambda one: one.getparent()) for path in paths)
    }


def test_the_default_namespace_applies_to_elements_alone():
    (path,) = parse_paths("a/attribute::b", {"": "urn:d"})
    assert (path.steps, path.attribute) == ((NameTest("urn:d", "a"),), NameTest("", "b"))
