"""The JSON form of a document."""
