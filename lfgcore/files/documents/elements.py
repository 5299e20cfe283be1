"""The elements of well-formed XML, one at a time, however large the file is."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from lfgcore.errors import InputError
from lfgcore.files.documents.document import Document

_DEEPEST = 200


def elements(
    lines: Iterable[str], names: Collection[str], document: Document
) -> Iterator[tuple[int, Element]]:
    """The outermost of those with these names, each after its line. Names lose their prefixes."""
    parser = expat.ParserCreate("utf-8")  # whatever it declares, it has been decoded
    found: list[tuple[int, Element]] = []
    builder, depth, first = TreeBuilder(), 0, 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal builder, depth, first
        name = name.rpartition(":")[2]
        if not depth and name in names:
            builder, first = TreeBuilder(), parser.CurrentLineNumber
        elif not depth:
            return
        if (depth := depth + 1) > _DEEPEST:
            raise InputError(f"{document.name}:{first}: elements nest over {_DEEPEST} deep")
        builder.start(name, attributes)

    def end(name: str) -> None:
        nonlocal depth
        if depth:
            element, depth = builder.end(name.rpartition(":")[2]), depth - 1
            found.extend([(first, element)] * (not depth))

    def refuse_entity(name: str, *_: object) -> None:
        raise InputError(f"{document.name}:{parser.CurrentLineNumber}: it declares entities")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = lambda text: builder.data(text) if depth else None
    parser.EntityDeclHandler = refuse_entity
    blank = 0
    try:
        for number, line in enumerate(lines):
            if number == blank and not line.strip():  # nothing may stand before a declaration
                blank += 1
                continue
            parser.Parse(f"{line.lstrip() if number == blank else line}\n")
            yield from ((at + blank, element) for at, element in found)
            found.clear()
        parser.Parse("", True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        raise InputError(f"{document.name}:{error.lineno + blank}: bad XML ({cause})") from None
