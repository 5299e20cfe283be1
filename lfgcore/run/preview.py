"""The sentences that a run over text would parse, for a look before it starts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any

from lfgcore.registry import get_language
from lfgcore.run import summary
from lfgcore.run.coverage import Coverage
from lfgcore.run.options import Options, Source, takes
from lfgcore.run.reading.held import Held
from lfgcore.run.stages import open_corpus


@takes("tokenized", "field", "encoding", "strict", "keep_duplicates", "drop_repeats")
def sentences(source: Source, language: str, **options: Any) -> Iterator[dict[str, Any]]:
    """What ``lfg LANG text`` prints: a row for each sentence in files of text. Nothing is parsed.

    A row has its ``file``, ``line``, ``id`` and ``sentence``, and in ``fields`` what the file says
    about it, such as its ``speaker`` or a table's other columns.
    """
    plugin, chosen = get_language(language), Options(text=True, **options)
    reader = plugin.text_reader(chosen.tokenized, cuts_words=False)
    corpus = open_corpus(source, reader, chosen, with_fields=True)
    for section in corpus:
        origin = section.origin
        for number, (text, line) in enumerate(section.records, section.first):
            own = dict(section.fields_of(number))
            name = f"{origin.stem}_{number}"
            yield {"file": origin.source, "line": line, "id": name, "sentence": text, "fields": own}
    if not isinstance(corpus, Held):
        summary.tell(corpus, Counter(), Coverage(), plugin, chosen.mode)
