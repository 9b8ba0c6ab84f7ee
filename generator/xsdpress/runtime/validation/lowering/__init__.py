"""Validates XSD 1.1 quickly: libxml2 checks a 1.0 form of the schema, and Python the rest."""
