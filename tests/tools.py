"""Finds the system tools that some tests need."""

import os
import shutil

import pytest


def require_tool(name):
    """The tool's path. Without it the test is skipped, or fails under XSDPRESS_REQUIRE_TOOLS=1."""
    path = shutil.which(name)
    if path is None:
        if os.environ.get("XSDPRESS_REQUIRE_TOOLS") == "1":
            pytest.fail(f"{name} is not installed")
        pytest.skip(f"{name} is not installed")
    return path
