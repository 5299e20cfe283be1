"""The words of a dependency tree, and the edits that turn one analysis into another."""

from __future__ import annotations

from lfgcore.dependencies.relations import relation, universal_tag


class Word:
    """One word, with the columns of CoNLL-U. ``number`` counts from 1; an empty field is "".

    ``governor`` is None for a root, and ``dependents`` are in the order of the sentence. ``base``
    and ``subtype`` are the parts of ``deprel``. Change the tree only with the methods.

    >>> on, ice = Word(1, "on", upos="ADP"), Word(2, "ice", upos="NOUN")
    >>> ice.attach(on, "pobj")
    >>> ice.take_over("case")
    >>> ice.governor, ice.first("case") is on
    (None, True)
    """

    def __init__(
        self,
        number: int,
        form: str,
        lemma: str = "",
        upos: str = "",
        xpos: str = "",
        features: str = "",
        deprel: str = "root",
    ) -> None:
        self.number = number
        self.form = form
        self.lemma = lemma
        self.upos = upos
        self.xpos = xpos
        self.features = features
        self.deprel = deprel
        self.base, self.subtype = relation(deprel)
        self.governor: Word | None = None
        self.dependents: list[Word] = []
        self._enhanced: tuple[tuple[int, str], ...] = ()
        self._shared: list[tuple[str, Word]] = []
        """Its further dependents, by enhanced edges."""
        self._nominal = self._top = ""
        """Its nodes in the graph of phrases: below any adposition or copula, and the highest."""

    def __repr__(self) -> str:
        return f"<{self.number} {self.form} {self.deprel}>"

    def first(self, *bases: str) -> Word | None:
        """Its first dependent that has one of these relations, whatever the subtype."""
        for dependent in self.dependents:
            if dependent.base in bases:
                return dependent
        return None

    def all(self, *bases: str) -> list[Word]:
        """Its dependents that have one of these relations."""
        return [dependent for dependent in self.dependents if dependent.base in bases]

    def preposition(self) -> str:
        """The lemma of its first adposition, with _ before each word that is fixed to it; or ""."""
        for marker in self.all("case", "mark"):
            if marker.upos == "ADP":
                return "_".join([word.lemma for word in [marker, *marker.all("fixed")]])
        return ""

    def feature(self, name: str) -> str:
        """The value of a feature such as ``Case``, or ""."""
        return f"|{self.features}".partition(f"|{name}=")[2].partition("|")[0]

    def set_feature(self, name: str, value: str) -> None:
        """Give a feature a value, or with "" remove it."""
        kept = [part for part in self.features.split("|") if part.partition("=")[0] != name]
        kept.append(f"{name}={value}" if value else "")
        self.features = "|".join(sorted([part for part in kept if part]))

    def relabel(self, deprel: str) -> None:
        """Change its relation, and keep its governor."""
        self.deprel = deprel
        self.base, self.subtype = relation(deprel)

    def attach(self, governor: Word | None, deprel: str = "") -> None:
        """Give it another governor, which must not lie below it, and perhaps another relation."""
        if self.governor is not None:
            self.governor.dependents.remove(self)
        self.governor = governor
        if governor is not None:
            at = len(governor.dependents)
            while at and governor.dependents[at - 1].number > self.number:
                at -= 1
            governor.dependents.insert(at, self)
        if deprel:
            self.relabel(deprel)

    def take_over(self, deprel: str) -> None:
        """Take its governor's place and dependents. The governor becomes its ``deprel``.

        So a noun comes to head its preposition. What is ``fixed`` to the governor stays with it.
        """
        old = self.governor
        if old is None:
            return
        self.attach(old.governor, old.deprel)
        for word in list(old.dependents):
            if word.base != "fixed":
                word.attach(self)
        old.attach(self, deprel)

    def _category(self) -> str:
        return universal_tag(self.upos or self.xpos)


def bottom_up(words: list[Word]) -> list[Word]:
    """The words of a sentence, each after all of its dependents."""
    order = [word for word in words if word.governor is None]
    for word in order:
        order.extend(word.dependents)
    order.reverse()
    return order
