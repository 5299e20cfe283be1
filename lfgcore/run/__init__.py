"""What happens to a corpus. ``stages.py`` has the order: read, decide, parse, analyse, count."""
