"""Refusing input that would give a wrong lexicon, and saying what to do with it."""
