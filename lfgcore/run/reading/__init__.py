"""What the stage ``read`` is made of: files in pieces, their outlines, and repeats."""
