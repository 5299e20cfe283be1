"""One sentence's way to its analysis, with a language's plugin and perhaps a model."""
