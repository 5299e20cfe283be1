"""Which prepositional phrases are arguments: a classifier that is learned from a treebank."""
