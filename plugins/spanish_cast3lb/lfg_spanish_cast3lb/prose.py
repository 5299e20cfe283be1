"""What ends a Spanish sentence."""

from lfgcore.trees import Prose


class SpanishProse(Prose):
    titles = frozenset("sr sra srta sres dr dra dña prof lic ing gral sta sto avda".split())
    abbreviations = frozenset("etc ud uds vd pág págs núm art cap vol aprox tel ee uu".split())
    starters = frozenset(
        "con de el ella en es esta este la las lo los no para pero por se su un una y".split()
    )

    def is_word(self, word: str) -> bool:
        from simplemma import is_known

        return is_known(word, "es")
