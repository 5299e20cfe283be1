"""Running text, cut into sentences and words."""
