"""Reads, validates and writes documents that are larger than memory, a window at a time."""
