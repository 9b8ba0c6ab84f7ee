"""Builds witnesses: documents that one release accepts and the other refuses."""
