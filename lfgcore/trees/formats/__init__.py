"""One module for each treebank format, each with a ``Reader``."""
