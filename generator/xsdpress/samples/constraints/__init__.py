"""Makes a built document meet its identity constraints, IDREFs and assertions."""
