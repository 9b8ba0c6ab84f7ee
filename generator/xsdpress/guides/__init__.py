"""Lays the reference out as Markdown field guides."""
