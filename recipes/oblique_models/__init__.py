"""The oblique classifiers that come with ``universal``, Spanish and German."""
