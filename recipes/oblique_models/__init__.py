"""The oblique classifiers that come with ``universal``, Spanish, German and French."""
