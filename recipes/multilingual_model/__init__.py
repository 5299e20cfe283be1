"""The recipe of the multilingual parser."""
