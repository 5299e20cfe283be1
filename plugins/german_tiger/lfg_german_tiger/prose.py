"""What ends a German sentence."""

from lfgcore.trees import Prose


class GermanProse(Prose):
    titles = frozenset("dr prof hr fr st bzw ca vgl sog ggf evtl inkl z.b d.h u.a".split())
    abbreviations = frozenset("usw etc nr str mio mrd jh abs bd co tel".split())
    starters = frozenset(
        """aber am auch auf das dann der die doch ein eine er es ich im in man mit nach sie so und
        wenn wir""".split()
    )
    ordinals = True

    def is_word(self, word: str) -> bool:
        from simplemma import is_known

        return is_known(word, "de")
