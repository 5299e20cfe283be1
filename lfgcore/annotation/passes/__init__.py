"""Linguistics that languages share. A ``Grammar`` lists those that it wants as its ``passes``."""
