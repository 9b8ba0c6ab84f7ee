"""Describes the JSON form in JSON Schema 2020-12. It never refuses a valid document."""
