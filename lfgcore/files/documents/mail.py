"""E-mail, one message or a mailbox: the plain text of each, without headers and signature."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import chain, takewhile

from lfgcore.files.documents import html_text
from lfgcore.files.documents.document import Document, described
from lfgcore.files.lines import Numbered

NAME = "e-mail"
_ENVELOPE = re.compile(r"From \S+ .*\d\d:\d\d.*\d{4}")
_HEADERS = re.compile(r"(?:From .*\n)?(?:[\w-]+:.*\n(?:[ \t].*\n)*)+\n")


def recognises(start: str, document: Document) -> bool:
    """Whether a file starts with the headers of a message."""
    head = found[0] if (found := _HEADERS.match(f"{start}\n\n")) else ""
    return all(re.search(rf"(?mi)^{name}:", head) for name in ("from", "(subject|date|to)"))


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    held, first = list[str](), 1
    for number, line in enumerate(chain(lines, [None]), 1):
        if held and (line is None or _ENVELOPE.match(line)):
            yield from _message("\n".join(held), first, document)
            held, first = [], number
        held.append(line or "")


def _message(text: str, line: int, document: Document) -> Numbered:
    from email import message_from_string

    message = message_from_string(text)
    parts = {part.get_content_type(): part for part in reversed(list(message.walk()))}
    if (part := parts.get("text/plain", parts.get("text/html"))) is None:
        return
    body = str(part.get_payload())
    if str(part.get("content-transfer-encoding")).lower() in ("base64", "quoted-printable"):
        data = part.get_payload(decode=True)
        try:
            body = (
                data.decode(part.get_content_charset() or "utf-8")
                if isinstance(data, bytes)
                else ""
            )
        except (LookupError, ValueError):
            document.complain(line, "the message is not in the encoding that it names")
            return
    yield described(
        line, {name: str(message.get(name, "")) for name in ("from", "date", "subject")}
    )
    if part.get_content_subtype() == "html":
        yield from ((line, own) for _, own in html_text.read(body.splitlines(), "<html", document))
    else:
        said = takewhile(lambda own: own != "-- ", body.splitlines())
        yield from ((line, own) for own in said)
