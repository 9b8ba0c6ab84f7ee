"""Finds the system tools and library versions that some tests need."""

import os
import shutil

import pytest
from lxml import etree

#: For what the manual lists as different under an older libxml2.
needs_recent_libxml2 = pytest.mark.skipif(etree.LIBXML_VERSION < (2, 12), reason="older libxml2")


def require_tool(name):
    """The tool's path. Without it the test is skipped, or fails under XSDPRESS_REQUIRE_TOOLS=1."""
    path = shutil.which(name)
    if path is None:
        if os.environ.get("XSDPRESS_REQUIRE_TOOLS") == "1":
            pytest.fail(f"{name} is not installed")
        pytest.skip(f"{name} is not installed")
    return path
