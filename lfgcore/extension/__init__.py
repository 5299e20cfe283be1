"""For those who write plugins: a template, and the checks that a plugin must pass."""
