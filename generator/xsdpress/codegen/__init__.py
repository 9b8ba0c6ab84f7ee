"""Generates Python: the bindings, and the distribution around them."""
