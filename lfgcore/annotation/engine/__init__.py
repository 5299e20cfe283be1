"""The compiled loops that apply a grammar to a tree and solve its equations."""
