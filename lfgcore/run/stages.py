"""One run: it takes a corpus through read, decide, parse and analyse, for whoever counts."""

from __future__ import annotations

import logging
import os
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from lfgcore.dependencies.objects import is_parsed_object
from lfgcore.errors import InputError, UsageError
from lfgcore.registry import get_language
from lfgcore.run import summary
from lfgcore.run.analyse import Outcome
from lfgcore.run.checks.guard import Guard
from lfgcore.run.checks.suggestions import with_hints
from lfgcore.run.checks.text_language import expected_code, in_own_language
from lfgcore.run.collector import rare_collections
from lfgcore.run.coverage import Coverage
from lfgcore.run.decide import decided, decided_again, learned
from lfgcore.run.executors import workers
from lfgcore.run.executors.pool import B
from lfgcore.run.models import choose_models, get_model, model_files
from lfgcore.run.options import Options, Source
from lfgcore.run.reading.held import Held
from lfgcore.run.reading.outlines import Survey, TextSurvey, TreeSurvey
from lfgcore.run.sections import Job, batches, mapped
from lfgcore.run.tasks import Checks, Results, T, work
from lfgcore.trees import Reader

if TYPE_CHECKING:
    from lfgcore.run.labelling import Labeller
    from lfgcore.run.read import Corpus

log = logging.getLogger("lfgcore")


class Run:
    """Making one checks the options and finds the input. Its workers last for a ``with`` block.

    ``batch`` is the characters in an item of work, if not the usual number.
    """

    def __init__(
        self, source: Source, language: str, options: Options, checks: Checks = "language",
        batch: int = 0,
    ) -> None:  # fmt: skip
        self.language, self.options, self._checks = get_language(language), options, checks
        self.models = models = choose_models(language, options.model, options.is_text)
        self.language.check_mode(options.mode)
        self._code = ""
        self._survey: Survey = TreeSurvey(language, options.mode, checks != "none")
        if options.is_text:
            self._code = expected_code(self.language, models.parser) if checks == "all" else ""
            self._survey = TextSurvey(language, options.tokenized, not models.parser, self._code)
        reader, wanted = self._survey.reader(), options.wanted_fields
        self.corpus = open_corpus(source, reader, options, with_fields=bool(wanted))
        self.labeller = _labeller(self.corpus, options) if options.meta or wanted else None
        self._batch = batch or (workers.TEXT_BATCH if options.is_text else workers.TREE_BATCH)
        self.coverage, self._sentences = Coverage(), Counter[str]()
        self._stack = ExitStack()
        self._progress: Callable[[int, int], None] = summary.no_progress

    def __enter__(self) -> Self:
        name, options, folder = self.language.name, self.options, self.models.folder
        if options.is_text:
            from lfgcore.run.parsers import Parser

            self.parser = Parser.chosen(name, self.models, options)
        elif folder and (model := get_model(name, folder)).description.options.has_phrases:
            model.resolver()  # so that a damaged one is reported at once
        jobs, files = options.scheduler or options.jobs, partial(model_files, name, self.models)
        pool = workers.open_pool(jobs, self._batch, self.corpus.guessed_size, files)
        self.pool = self._stack.enter_context(pool)
        return self

    def __exit__(self, fault: object, *_: object) -> None:
        self._stack.close()
        if not fault and not isinstance(self.corpus, Held):
            modes = Coverage() if self.options.is_text else self.coverage
            summary.tell(self.corpus, self._sentences, modes, self.language, self.options.mode)

    def show_progress(self) -> None:
        """From now on, if a person is watching."""
        self._progress = self._stack.enter_context(summary.progress_bar(self.corpus.size))

    def decided(self) -> Iterator[Job]:
        """The first two stages: each section as it is read, with its method."""
        sections, options = self.corpus.sections(self.pool, self._survey), self.options
        if self.labeller:
            sections = map(self.labeller.labelled, sections)
        if not options.is_text:
            return decided(sections, self.language, options, self.models.folder or "")
        method = self.parser.method._replace(obliques=options.obliques)
        return (Job(section, method) for section in in_own_language(sections, self._code))

    def jobs(self, two_passes: bool = False) -> Iterator[Job]:
        """All that comes before the analysis."""
        jobs = self.decided()
        if self.options.is_text:
            from lfgcore.run.parse import parsed

            jobs = parsed(jobs, self.parser, self.pool, two_passes, self._sentences, self._progress)
            if self.parser.may_mark:
                jobs = decided_again(jobs, self.language, self.options)
        if self._checks != "none":
            jobs = with_hints(jobs, self.language)
        return learned(jobs, self.language, self.pool)

    def parts(
        self, new_task: Callable[[], T], jobs: Iterable[Job]
    ) -> Iterator[tuple[T, list[Any]]]:
        """For each batch in turn, a task that has seen its sentences, and what that set aside."""
        name, strict, pool = self.language.name, self.options.strict, self.pool
        guard, counts, first_error = Guard(name), self.coverage.counts, ""
        items = batches(jobs, pool.batch * pool.has_workers)
        for part, kept in mapped(pool, partial(work, name, strict, self._checks, new_task), items):
            for evidence in part.evidence:
                guard.add(evidence)
            self.coverage.merge(part.coverage)
            self._progress(part.progress, counts["sentences"])
            yield part.task, kept
            for error in part.errors:
                if strict:
                    raise InputError(error)
                log.warning("%s; skipped", error)
                first_error = first_error or error
        if first_error and counts["error"] == counts["sentences"]:
            if self._sentences["too long"]:
                raise InputError(f"no sentence could be parsed ({first_error})")
            what = self.language.own.reader.expects
            raise InputError(f"no sound trees: the input looks like broken {what} ({first_error})")
        guard.finish()
        summary.warn_of_unknown_labels(self.coverage, name)

    def each(
        self, function: Callable[[Outcome], B], jobs: Iterable[Job] | None = None
    ) -> Iterator[B]:
        """What a function gives for each sentence, in order. It is called on the workers."""
        for task, _ in self.parts(partial(Results, function), jobs or self.jobs()):
            yield from task.found

    def gather(self, new_task: Callable[[], T]) -> T:
        """One task that has seen the whole corpus."""
        self.show_progress()
        total = new_task()
        with rare_collections():
            for task, _ in self.parts(new_task, self.jobs()):
                total.merge(task)
        return total


def _labeller(corpus: Corpus | Held, options: Options) -> Labeller:
    from lfgcore.run.labelling import Labeller

    if isinstance(corpus, Held):
        raise UsageError("meta and meta_field need paths, and these are trees")
    labeller = Labeller(os.fspath(options.meta or ""), options.wanted_fields)
    if options.meta and labeller.table:
        corpus.leave_out(Path(options.meta))
        labeller.table.check(corpus.paths)
    return labeller


def open_corpus(
    source: Any, reader: Reader, options: Options, with_fields: bool = False
) -> Corpus | Held:
    """From a path, several paths, or any number of trees."""
    if isinstance(source, Held):
        return source
    is_one = isinstance(source, str | os.PathLike) or hasattr(source, "label")
    items = iter([source] if is_one or is_parsed_object(source) else source)
    first = list(islice(items, 1))
    if first and isinstance(first[0], str | os.PathLike):
        from lfgcore.run.read import Corpus  # the demo does without the libraries that it needs

        inputs, once = chain(first, items), not options.keep_duplicates
        return Corpus(
            inputs, reader, options.encoding, options.strict, once=once, field=options.field,
            drop_repeats=options.drop_repeats, with_fields=with_fields,
        )  # fmt: skip
    if first and options.is_text:
        raise UsageError("text=True needs paths, and these are trees")
    return Held.trees(chain(first, items), "trees")
