"""Lays the reference out as a static site."""
