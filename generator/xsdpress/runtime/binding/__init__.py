"""Converts between valid XML and the generated dataclasses."""
