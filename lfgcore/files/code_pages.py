"""Which code page text in the Latin script is in. They differ in letters, so its language tells."""

from __future__ import annotations

import re

_WESTERN = ("cp1252", "mac_roman")
_CENTRAL = ("cp1250", "iso8859_2")
_BY_LANGUAGE = {
    **dict.fromkeys("bs cs hr hu pl ro sk sl sq".split(), _CENTRAL),
    **dict.fromkeys("et lt lv".split(), ("cp1257",)),
    "tr": ("cp1254",),
}
_MARGIN = 8.0
"""By so much, in log probability, such a language must be likelier than any other."""
_SAMPLE = 20_000
# A control character, a symbol between letters or at a word's start, or a capital after a letter
_ODD = re.compile(
    r"[\x80-\x9f\ufffd]|[^\w\s\0-\x7f’‘´–—…«»“”„¿¡\xad·€£§°](?=[^\W\d])|[a-z][^\w\s\0-\x7f’´–—…«»“”‘\xad·°®™©]"
    r"|(?<=[a-z])[À-ÞŠŽŸŒ]|[¹²³¼½¾ˆƒ](?=[a-z])|(?<=[a-z])[¹¼½¾ˆƒ]"
)


def likeliest(data: bytes, is_western: bool) -> str:
    """Or "", if the text is in another script. With ``is_western``, its language is not asked."""
    data = b"\n".join(line for line in data[: 4 * _SAMPLE].split(b"\n") if not line.isascii())
    data = data[:_SAMPLE]
    letters = len(re.findall(rb"[A-Za-z]", data))
    if letters < 2 * len(re.findall(rb"[\x80-\xff]", data)):
        return ""
    language = "" if is_western else _language(data)
    choices: tuple[str, ...] = _BY_LANGUAGE.get(language, _WESTERN)
    if choices == _CENTRAL and language != "pl":  # what Windows has for ą is š in Latin-2
        choices = _CENTRAL[::-1]
    faults = {own: len(_ODD.findall(data.decode(own, "replace"))) for own in choices}
    if "mac_roman" in faults:
        inside = re.findall(rb"[a-z][\x87\x8a\x8e\x96\x97\x9a\x9c\x9f](?=[a-z])", data)
        faults["cp1252"] += len([own for own in inside if own[1] not in b"\x96\x97\x9c"])
    return min(choices, key=faults.__getitem__)


def _language(data: bytes) -> str:
    """That of the text as each family would read it, if it is plainly one of that family's."""
    import py3langid

    for family in dict.fromkeys(_BY_LANGUAGE.values()):
        ranked = py3langid.rank(re.sub(r"[\W\d_]+", " ", data.decode(family[0], "ignore")))
        others = (score for code, score in ranked if _BY_LANGUAGE.get(code) != family)
        if (
            _BY_LANGUAGE.get(best := ranked[0][0]) == family
            and ranked[0][1] - next(others) > _MARGIN
        ):
            return str(best)
    return ""
