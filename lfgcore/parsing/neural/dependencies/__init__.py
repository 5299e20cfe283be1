"""A neural dependency parser that goes from raw text to CoNLL-U, in any language."""
