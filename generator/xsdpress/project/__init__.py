"""A project: its configuration, the order of the stages, and the output folder."""
