"""Decides whether a document is valid, and explains why not."""
