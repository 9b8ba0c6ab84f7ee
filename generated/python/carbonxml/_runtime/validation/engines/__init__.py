"""The two libraries that validate, libxml2 and xmlschema, each behind a small interface."""
