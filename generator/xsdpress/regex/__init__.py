"""Generates texts that match XSD patterns, and compares the sets of texts that patterns match.

The parser and the automaton that both use are in `runtime/schema/patterns`.
"""
