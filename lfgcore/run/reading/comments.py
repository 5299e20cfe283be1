"""The fields in the comments of CoNLL-U, such as ``# speaker = Ann``."""

from __future__ import annotations

import re

from lfgcore.run.sections import Fields

_COMMENT = re.compile(r"#\s*([^=\n]{1,60}?)\s*=\s*(.*?)\s*")
_OF_A_DOCUMENT = re.compile(r"(?:newdoc[ _]|meta::)")
_NO_FIELD = re.compile(r"sent_id|text(?:_\w+|\[.*)?|translit|global\..*|newpar.*")
_LONGEST_VALUE = 200


class Comments:
    """Those of a file's sentences, in order. ``# newdoc id`` gives the field ``document``.

    A comment holds for the whole document if it starts with ``newdoc`` or ``meta::``, or stands
    between ``# newdoc`` and the first ``sent_id`` or ``text``.
    """

    def __init__(self) -> None:
        self._document: dict[str, str] = {}

    def fields(self, record: str) -> Fields:
        """Those of the next sentence."""
        own, is_opening = {}, False
        for line in record.split("\n"):
            if not line.startswith("#"):
                break
            if re.match(r"#\s*newdoc(?:[ _]id\b|\s*$)", line):
                self._document, is_opening = {}, True
            if not (found := _COMMENT.fullmatch(line)):
                continue
            name, value = found.groups()
            if _NO_FIELD.fullmatch(name):
                is_opening = is_opening and name.startswith(("global", "newpar"))
            elif 0 < len(value) <= _LONGEST_VALUE:
                short = _OF_A_DOCUMENT.sub("", name)
                if is_opening or short != name:
                    self._document["document" if short == "id" else short] = value
                else:
                    own[name] = value
        return self._document | own
