"""A document as tables: one row for what occurs once, and a table for each repeating element."""
