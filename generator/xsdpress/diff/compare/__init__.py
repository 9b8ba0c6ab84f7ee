"""Walks two schemas side by side and records what changed."""
