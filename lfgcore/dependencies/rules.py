"""What a language says about its dependency trees."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cached_property
from types import MappingProxyType

from lfgcore.annotation import Analysis
from lfgcore.dependencies.words import Word


class Scheme(ABC):
    """Relations other than those of Universal Dependencies, and the way from them to UD."""

    @abstractmethod
    def has(self, deprel: str) -> bool:
        """Whether this relation shows that a sentence is in the scheme."""

    @abstractmethod
    def convert(self, words: list[Word]) -> None:
        """Edit the sentence until it is in UD."""


class DependencyRules:
    """A language's own knowledge, for the grammar that all dependency trees share.

    The hook ``lfg_dependencies`` returns one. With these defaults, it reads UD as it stands.

    >>> from lfgcore.dependencies import Passives, SeparableVerbs
    >>> class Dutch(DependencyRules):
    ...     revisions = (SeparableVerbs(), Passives("worden", "hebben zijn", agent="door"))
    >>> verb, prefix = Word(1, "belt", "bellen", "VERB"), Word(2, "op", "op")
    >>> prefix.attach(verb, "compound:prt")
    >>> Dutch().revise([verb, prefix])
    >>> verb.lemma
    'opbellen'
    """

    revisions: Sequence[Callable[[list[Word]], None]] = ()
    """Edits to each sentence, in order: blocks such as ``Passives``, or functions of your own."""
    schemes: Sequence[Scheme] = ()
    """Those of its parsers and treebanks. SUD and Stanford dependencies are always read."""
    tags: Mapping[str, str] = MappingProxyType({})
    """The universal tags for its own, for input that has only those: ``{"NN NNS": "NOUN"}``."""
    common_words: Collection[str] = ()
    """A dozen of its commonest words, by which ``lfg universal`` knows to point to it."""
    subject_control: Collection[str] = ()
    """The lemmas whose subject controls an ``xcomp`` even past an object."""
    recipient_is_object: bool = False
    """A bare ``iobj`` is the ``obj``, and the ``obj`` beside it is ``obj2``: "give her it"."""
    reporting_verbs: Collection[str] = ()
    """A clause that ``parataxis`` joins to one of these is its ``comp``: "…, she said, …"."""
    clause_types: Mapping[str, str] = MappingProxyType({})
    """Its own name for a kind of clause, where its treebank grammar has another than UD gives."""
    oblique_votes: Mapping[str, float] | None = MappingProxyType({})
    """As in ``Modes.learned_obliques``, for trees that do not mark obliques.

    With None, no classifier is used unless the user asks for one.
    """
    finds_gaps: bool = False
    """It gives the noun of a relative clause its function itself, in ``complete``."""
    passes: Sequence[Callable[[Analysis], None]] = ()
    """These run after control, and before verbs that still lack a subject get a silent one."""

    def revise(self, words: list[Word]) -> None:
        """Apply the ``revisions`` to a sentence in UD. They can use these marks besides UD's own:

        - ``obl:sel`` and ``obl:mod``: an argument and an adjunct, which no classifier may change.
        - ``iobj:theta``: the function ``obj_theta``.
        - ``Voice=Pass`` on a passive, ``Person=0`` on a verb that has no subject, and
          ``Subcat=Intr`` on one that leaves no gap for an object.
        """
        for revision in self.revisions:
            revision(words)

    def is_verb(self, auxiliary: Word) -> bool:
        """Whether an ``aux`` heads its clause. It is then ``AUX`` only if a pass says so."""
        return False

    def complete(self, analysis: Analysis) -> None:
        """Work on the solved f-structure, before the shared passes."""

    def _schemes_for(self, deprel: str) -> Iterable[Scheme]:
        return self.schemes

    def _tags_for(self, words: list[Word]) -> Mapping[str, str]:
        return self._tags

    @cached_property
    def _tags(self) -> dict[str, str]:
        return {own: tag for names, tag in self.tags.items() for own in names.split()}
