"""The options of writing, and the steps that apply them to a written document."""
