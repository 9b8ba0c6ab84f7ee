"""Catalogues, and which translations are missing or stale."""
