"""What the commands do with a whole corpus: extract, diagnose, parse and train."""
