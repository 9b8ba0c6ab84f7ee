"""XSD patterns: one parser, used to generate values and to compare."""
