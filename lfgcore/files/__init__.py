"""Finding, unpacking and decoding input, and telling what a file is. No linguistics."""
