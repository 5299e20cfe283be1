"""The way back, from an f-structure to a tree in Universal Dependencies."""
