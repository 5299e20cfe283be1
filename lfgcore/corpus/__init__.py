"""The inputs of a run as a stream of sections, each with the mode that suits its trees."""
