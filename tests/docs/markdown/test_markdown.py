import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import html
from markdown_it import MarkdownIt

from xsdpress.docs.markdown import escaping

GITHUB = MarkdownIt("commonmark").enable(["table", "strikethrough"])
PIECES = [*"\\`*_[]()|<>$~&{}%#:=+-!.1a ", "&amp;", "<b>", "1. ", "```", "{% endraw %}", "é"]
texts = st.lists(st.sampled_from(PIECES), min_size=1, max_size=8).map("".join).map(str.strip)
many = settings(max_examples=300)


def shown(source, path):
    assert "{{" not in source
    assert "{%" not in source
    (node,) = html.fromstring(f"<div>{GITHUB.render(source)}</div>").xpath(path)
    assert not len(node)
    return node.text


@many
@given(texts.filter(bool))
def test_text_stays_text(text):
    assert shown(escaping.line_start(escaping.inline(text)), "p") == text
    assert shown(f"| h |\n| - |\n| {escaping.inline(text)} |", ".//td") == text


@many
@given(texts.filter(bool))
def test_code_stays_code(text):
    assert shown(f"| h |\n| - |\n| {escaping.code(text)} |", ".//td/code") == text
    assert shown(escaping.fenced(f"{text}\n\n{text}"), "pre/code").strip() == f"{text}\n\n{text}"


@pytest.mark.parametrize("text", ['a: "b"', "{{ x }} <i>", "line\nbreak\x85"])
def test_front_matter_is_one_quoted_line(text):
    written = escaping.scalar(text)
    assert json.loads(written) == text
    assert len(written.splitlines()) == 1
    assert "{" not in written
