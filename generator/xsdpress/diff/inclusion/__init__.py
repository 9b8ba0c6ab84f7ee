"""Decides whether one content model or simple type accepts all that another does."""
