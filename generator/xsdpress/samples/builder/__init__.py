"""Builds one document from the model: its elements, attributes and values."""
