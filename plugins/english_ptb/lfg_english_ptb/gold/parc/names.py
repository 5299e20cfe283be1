"""Names, dates and numbers as PARC has them."""

from __future__ import annotations

from lfg_english_ptb.gold.parc.graph import Word

_MONTHS = """january february march april may june july august september october november
    december""".split()
_SHORT = {f"{month[:3]}.": month for month in _MONTHS} | {"sept.": "september", "%": "percent"}
_SHORT |= dict(
    pair.replace("_", " ").split("=")
    for pair in """ala.=alabama ariz.=arizona ark.=arkansas calif.=california colo.=colorado
    conn.=connecticut del.=delaware fla.=florida ga.=georgia ill.=illinois ind.=indiana kan.=kansas
    ky.=kentucky la.=louisiana mass.=massachusetts md.=maryland mich.=michigan minn.=minnesota
    mo.=missouri neb.=nebraska nev.=nevada okla.=oklahoma ore.=oregon pa.=pennsylvania
    tenn.=tennessee va.=virginia wash.=washington wis.=wisconsin""".split()
)
_OFFICES = ("president", "chairman", "secretary", "minister")
_FIRMS = ("corp", "inc", "co", "ltd")
_ORDINALS = dict(
    zip(
        "first second third fourth fifth sixth seventh eighth ninth tenth".split(),
        "one two three four five six seven eight nine ten".split(),
        strict=True,
    )
)
_LARGE = ("hundred", "thousand", "million", "billion", "trillion")


def _is_name(word: Word) -> bool:
    joined = word.atoms.get("coord_form") == "&"
    return "proper" in word.atoms or (joined and all(map(_is_name, word.get("conj"))))


def _take_in(word: Word, part: Word) -> list[int]:
    """The part becomes one with the word. It returns the part's tokens."""
    word.remove(part)
    places = [part.token] * bool(part.token) + _take_in_parts(part)
    word.edges += part.edges
    word.atoms = part.atoms | word.atoms
    return places


def _take_in_parts(word: Word) -> list[int]:
    places: list[int] = []
    for part in word.get("conj") if "proper" not in word.atoms else ():
        places += _take_in(word, part)
    for part in reversed(word.get("mod")):
        start = min([*places, *[word.token] * bool(word.token)], default=0)
        is_next = not part.token or part.token >= start - 1 - (word.tokens[start - 2] == ",")
        if _is_name(part) and part.name not in _OFFICES and is_next:
            places += _take_in(word, part)
    return places


def _one_name(word: Word) -> None:
    """ "Mr. Bell" and "Bear, Stearns & Co." are each one predicate."""
    if _is_name(word) and word.tokens:
        places = [word.token] * bool(word.token) + _take_in_parts(word)
        if places:
            name = " ".join(word.tokens[min(places) - 1 : max(places)]).replace(" ,", ",")
            word.name = name + "." * (name.rpartition(" ")[2] in _FIRMS)
        word.atoms.pop("coord_form", None)
        word.atoms |= {"proper": "+", "num": "sg"}
    word.name = _SHORT.get(word.name, word.name)


def _is_number(word: Word) -> bool:
    return word.tag == "CD" or (word.name in _LARGE and word.tag != "NNS")


def _is_year(word: Word) -> bool:
    return word.name.isdecimal() and len(word.name) == 4 and word.name[:2] in ("18", "19", "20")


def _amount(word: Word) -> None:
    """In "about $ 2 billion", *billion* is the number, and the rest modifies it."""
    if _is_number(word):
        word.atoms["number_type"] = "cardinal"
    if word.name in ("$", "percent", "#"):
        word.atoms["num"] = "pl"
    numbers = [n for n in word.get("adjunct", "number", "mod") if _is_number(n)]
    if word.name in _MONTHS and "proper" in word.atoms:
        for number in numbers:
            word.remove(number)
            word.add("mod", number)
    elif word.name in ("$", "#") and (numbers := [n for n in numbers if n.token > word.token]):
        for other in word.get("adjunct", "number", "mod"):
            is_before = other.token == word.token - 1 and other.tag in ("RB", "IN")
            if other in numbers or is_before:
                word.remove(other)
                numbers[-1].edges += [("adjunct", other)] * (other is not numbers[-1])
        word.add("number", numbers[-1])
    for other in word.get("adjunct", "number", "mod") if word.tag.startswith("NN") else ():
        if other.name in _ORDINALS and other.token < word.token:
            other.name, other.atoms = _ORDINALS[other.name], {"number_type": "ordinal"}
            word.rename(other, "adjunct", "number")
        elif other.name == "percent" and other.token < word.token:
            word.rename(other, "mod", "adjunct")


def _as_modifier(word: Word) -> None:
    """Before a noun, "1987" and "U.S." are adjectives, and a percentage is singular."""
    for other in word.get("adjunct", "number", "mod") if word.tag.startswith("NN") else ():
        if other.token < word.token and (_is_year(other) or other.name in ("u.s.", "u.k.")):
            word.remove(other)
            word.add("adjunct", other)
            other.atoms = {"adegree": "positive"}
        elif other.token < word.token and other.name in ("percent", "$"):
            word.rename(other, "mod", "adjunct")
            other.atoms["num"] = "sg" if other.name == "percent" else "pl"


CHANGES = (_one_name, _amount, _as_modifier)
