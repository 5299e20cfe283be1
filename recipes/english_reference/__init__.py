"""The recipe for the English reference lexicon."""
