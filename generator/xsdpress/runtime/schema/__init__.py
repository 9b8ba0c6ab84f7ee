"""The model of a schema, and the questions that it alone answers."""
