"""XML as text: decoding, parsing, names and tags."""
