"""Questions to a lexicon. The answers are rows, which ``pandas.DataFrame`` takes as they are."""
