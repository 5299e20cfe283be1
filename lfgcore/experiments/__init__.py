"""Evaluations that analyse a corpus. Their gold readers and scores are in ``evaluation``."""
