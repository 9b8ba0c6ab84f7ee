"""Other forms of a document. Each becomes XML, and goes through the same validator."""
