"""The recipe for the reference lexicons of English, German, Spanish and Chinese."""
