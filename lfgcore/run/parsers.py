"""Sentences to trees: phrase structure from our own models, or dependencies from a pipeline."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import blake2b
from math import inf

from lfgcore.dependencies.modes import MARKED, UNMARKED
from lfgcore.errors import PluginError, UsageError
from lfgcore.extras import require
from lfgcore.parsing.confidence import packed
from lfgcore.parsing.crossing_labels import with_traces_again
from lfgcore.parsing.frame_probabilities import Use
from lfgcore.parsing.model import AFTER_PARSING, Model
from lfgcore.parsing.stored_parser import StoredParser
from lfgcore.parsing.stripping import FALLBACK, LABELS, Parse, Tree
from lfgcore.registry import NEUTRAL, get_language
from lfgcore.run.analyse import Analyser
from lfgcore.run.models import DEFAULT, Models, dependency_parser, get_model, no_parser, vocabulary
from lfgcore.run.options import Options
from lfgcore.run.sections import Method
from lfgcore.trees.crossing import with_traces
from lfgcore.trees.formats.bracket_writing import write_brackets
from lfgcore.trees.sentence import Node
from lfgcore.version import __version__

LONGEST = {"pcfg": 120, "neural": 200, "pipeline": 1000}
"""The most words in a sentence. Time and memory grow with the cube or square of its length."""

Scored = tuple[float, str]
"""A log probability, and a tree."""


@dataclass(frozen=True)
class Parser:
    """The parser of one of our models. It is small, so that it can be sent to workers."""

    language: str
    models: Models
    options: Options

    @staticmethod
    def chosen(language: str, models: Models, options: Options) -> Parser:
        """One of the right class, once it is clear that it can do what the options ask."""
        parser = (Pipeline if models.parser else Parser)(language, models, options)
        if (kind := parser.kind) == "none":
            raise no_parser(language)
        get_language(language).check_mode(options.mode, bool(models.parser))
        if kind != "pcfg" and max(options.nbest, options.rerank) > 1:
            raise UsageError("only a PCFG gives several parses; train one with --parser pcfg")
        if options.min_confidence is not None and not parser.rated_by:
            raise UsageError("--min-confidence needs one of the parsers that come with lfgcore")
        if parser.limit > LONGEST[kind]:
            raise UsageError(f"--max-length can be at most {LONGEST[kind]} with this parser")
        if models.parser:
            dependency_parser(models.parser)
        else:
            require("parse")
        return parser

    @property
    def loaded(self) -> Model:
        """Its model, in this process."""
        return get_model(self.language, self.models.folder)

    @property
    def kind(self) -> str:
        """A key of ``LONGEST``, or "none" if the model has no parser."""
        return self.loaded.description.options.parser

    @property
    def may_mark(self) -> bool:
        """Whether its trees choose their own mode, since they may have ``obl:arg``."""
        return False

    @property
    def has_second_pass(self) -> bool:
        """Dependencies need no resolving, and a small network is there to save time."""
        return not self.method.dependencies and self.loaded.description.options.layers != 0

    @property
    def limit(self) -> int:
        """The most words in a sentence that is parsed."""
        return self.options.max_length or LONGEST[self.kind]

    @property
    def key(self) -> bytes:
        """Equal keys give equal trees."""
        given = [*self._settings(), __version__, "with doubts"]
        return blake2b(json.dumps(given).encode(), digest_size=16).digest()

    def _settings(self) -> list[object]:
        own, about = self.options, self.loaded.description
        # Only reranking looks at the frames of a tree.
        files = {k: v for k, v in about.files.items() if own.rerank > 1 or k not in AFTER_PARSING}
        options = [own.tokenized, own.exact, own.rerank, own.rerank > 1 and own.mode]
        return [files, about.options.siblings, options]

    @property
    def method(self) -> Method:
        """How its trees are analysed."""
        mode = self.loaded.description.mode if self.options.mode == "auto" else self.options.mode
        return Method(False, True, mode, self.models.folder or DEFAULT)

    def bracketed(self, tree: str) -> str:
        """One of its trees, as ``parse`` prints it."""
        return tree

    def words(self, text: str) -> list[str]:
        """The tokens of a sentence, with any that its treebank joins into one."""
        words = text.split()
        return words if self.options.tokenized else vocabulary(self.loaded).cut(words)

    def parse(self, sentences: Sequence[list[str]]) -> list[list[Scored]]:
        """No sentence may be longer than ``limit``."""
        own = self.options
        found = self.loaded.parser.parse(sentences, max(own.nbest, own.rerank), own.exact)
        written = [self._written(parses) for parses in found]
        return [(self.reranked(one) if own.rerank > 1 else one)[: own.nbest] for one in written]

    @property
    def rated_by(self) -> str:
        """The model whose calibration gives its entries a confidence, or ""."""
        return (self.models.folder or DEFAULT) if self.loaded.calibration else ""

    def best(self, sentences: Sequence[list[str]]) -> list[tuple[str, str]]:
        """Each sentence's best tree, and the doubts about it if the parser has any."""
        if self.kind != "neural":
            return [(trees[0][1], "") for trees in self.parse(sentences)]
        found = self.loaded.parser.parse(sentences, 1, False)
        return [(self._written(own)[0][1], packed(own[0].doubts)) for own in found]

    def flat(self, words: list[str]) -> Scored:
        """For a sentence that is too long: its words with their tags."""
        pairs = zip(self.loaded.parser.tags(words), words, strict=True)
        tree: Tree = [Node(LABELS[tag], 0, word, True) for tag, word in pairs]
        return self._written([Parse([*tree, Node(FALLBACK, len(tree))], -inf)])[0]

    def _written(self, parses: list[Parse]) -> list[Scored]:
        unmasked = vocabulary(self.loaded).unmasked
        trees: dict[str, float] = {}
        for tree, score, _ in parses:
            trees.setdefault(write_brackets(with_traces_again(unmasked(tree))), score)
        return [(score, text) for text, score in trees.items()]

    def reranked(self, trees: list[Scored]) -> list[Scored]:
        """The grammar has counted P(frame), so each word adds P(frame | lemma) / P(frame)."""
        analyser = Analyser(self.language, self.method)
        assert analyser.resolver
        attraction, found = analyser.resolver.frames.attraction, []
        for score, text in trees:
            analysis = analyser.analyse(text)[1]
            verbs = (f for f in analysis.heads if f["pred"].pos == "V")
            bonus = sum(attraction(Use.of(f, analysis.tree.grammar)) for f in verbs)
            found.append((analysis.status == "clash", score + bonus, text))
        return [row[1:] for row in sorted(found, key=lambda row: (row[0], -row[1]))]


class Pipeline(Parser):
    """A dependency parser, such as ``spacy:NAME``. A second model gives it only its obliques."""

    kind = "pipeline"

    def _settings(self) -> list[object]:
        return [dependency_parser(self.models.parser).version, self.options.tokenized]

    @property
    def _is_trusted(self) -> bool:
        """Whether its own ``obl:arg`` decides, since the user has asked for no classifier."""
        wants_classifier = self.models.folder or self.options.obliques == "learned"
        is_marking = dependency_parser(self.models.parser).marks_obliques
        return is_marking and not (wants_classifier or self._only_votes)

    @property
    def _only_votes(self) -> bool:
        """A language's own classifier is better than a parser that many languages share."""
        is_shared = len(dependency_parser(self.models.parser).languages) > 1
        has_own = self.language != NEUTRAL and get_language(self.language).model_folder
        return bool(is_shared and has_own and self.options.obliques != "tags")

    @property
    def may_mark(self) -> bool:
        is_settled = self._is_trusted or self._only_votes or self.models.folder
        return not is_settled and self.options.mode == "auto"

    @property
    def method(self) -> Method:
        usual = MARKED if self._is_trusted else UNMARKED
        mode = usual if self.options.mode == "auto" else self.options.mode
        return Method(True, False, mode, self.models.folder or "")

    def bracketed(self, tree: str) -> str:
        reader = get_language(self.language).dependencies.reader
        return write_brackets(with_traces(reader.parse(tree)))

    def words(self, text: str) -> list[str]:
        return text.split()

    def parse(self, sentences: Sequence[list[str]]) -> list[list[Scored]]:
        name, texts = self.models.parser, [" ".join(words) for words in sentences]
        trees = dependency_parser(name).parse(texts, self.options.tokenized)
        if len(trees) != len(texts):
            raise PluginError(f"{name} gave {len(trees)} trees for {len(texts)} sentences")
        return [[(0.0, tree)] for tree in trees]

    @property
    def rated_by(self) -> str:
        parser = dependency_parser(self.models.parser)
        is_rated = isinstance(parser, StoredParser) and parser.model.calibration
        return self.models.parser.partition(":")[2] if is_rated else ""

    def best(self, sentences: Sequence[list[str]]) -> list[tuple[str, str]]:
        if not isinstance(parser := dependency_parser(self.models.parser), StoredParser):
            return super().best(sentences)
        found = parser.with_doubts([" ".join(words) for words in sentences], self.options.tokenized)
        return [(tree, packed(doubts)) for tree, doubts in found]

    def flat(self, words: list[str]) -> Scored:
        rows = (f"{at}\t{word}\t_\tX\t_\t_\t0\troot\t_\t_" for at, word in enumerate(words, 1))
        return -inf, "\n".join(rows)
