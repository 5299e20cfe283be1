"""Dependency trees: reading them, and turning them into phrases that a grammar can annotate."""
