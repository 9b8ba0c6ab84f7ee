"""Parses the regular expressions of pattern facets, and matches them without backtracking."""
