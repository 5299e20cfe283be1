"""The features of a prepositional phrase, as the names under which their weights are stored."""

from __future__ import annotations

from lfgcore.parsing.obliques.neighbours import lifts_before, often_after


def pair_feature(pos: str, lemma: str, marker: str) -> str:
    """The name of the feature for one word with one marker."""
    return f"{pos} is {lemma} by {marker}"


def case_feature(pos: str, case: str, marker: str) -> str:
    """The name of the feature for one marker with one case."""
    return f"{pos} case {case} by {marker}"


def of_word(word: tuple[str, ...], neighbours: dict[str, str]) -> list[str]:
    """The features that depend on the governing word and the marker alone."""
    return of_governor(word) + of_nearness(nearness(word, neighbours))


def of_governor(word: tuple[str, ...]) -> list[str]:
    """Those of them that need no unlabelled text."""
    pos, lemma, marker, others, particle, _ = word
    takes_object = "1" if others.startswith(("obj", "passive")) else "0"
    pair, ending = pair_feature(pos, lemma, marker), f"{pos} ends {lemma[-3:]}"
    found = [
        pos,
        f"{pos} by {marker}",
        f"{pos} is {lemma}",
        pair,
        f"{pair} {takes_object}",
        f"{pos} is {lemma} {takes_object}",
        f"stem {lemma[:5]} by {marker}",
        ending,
        f"{ending} by {marker}",
    ]
    if particle:
        found += [f"{pos} is {lemma} {particle} by {marker}", f"particle {particle} by {marker}"]
    return found


def nearness(word: tuple[str, ...], neighbours: dict[str, str]) -> tuple[str, ...]:
    """How often the word stands before the preposition in unlabelled text; "" if it is rare."""
    pos, _, marker, others, _, form = word
    written = neighbours.get(form)
    return (
        pos,
        others[:1],
        "" if written is None else lifts_before(written, marker.partition("+")[0]),
    )


def of_nearness(part: tuple[str, ...]) -> list[str]:
    """Those that say how often the marker follows the word in unlabelled text."""
    pos, others, lifts = part
    if not lifts:
        return [f"{pos} is rare"]
    found = []
    for step in range(int(lifts[0])):
        found += [f"{pos} near {step}", f"{pos} near {step} with {others}"]
    return found + [f"{pos} far {step} with {others}" for step in range(int(lifts[1]))]


def of_noun(noun: tuple[str, ...], neighbours: dict[str, str]) -> list[str]:
    """The features that depend on the marker and its noun alone."""
    found = of_object(noun)
    for other in often_after(neighbours.get(noun[2], "")):
        found += of_company(noun[1], other)
    return found


def of_object(noun: tuple[str, ...]) -> list[str]:
    """Those of them that need no unlabelled text."""
    pos, marker, lemma, kind, case = noun
    return [
        f"noun {lemma}",
        f"noun {lemma} by {marker}",
        f"noun ends {lemma[-3:]}",
        f"{pos} kind {kind}",
        f"{pos} kind {kind} by {marker}",
        case_feature(pos, case, marker),
    ]


def of_company(marker: str, with_lift: str) -> list[str]:
    """A noun that often follows "during" is a time, whatever it follows here."""
    other, lift = with_lift[:-1], int(with_lift[-1])
    found = []
    if other == marker:
        found += [f"noun follows {step}" for step in range(lift)]
        found += [f"noun often follows {marker}"] * (lift > 1)
    return [*found, f"noun also after {other}", f"noun also after {other} by {marker}"]


def of_place(place: tuple[str, ...]) -> list[str]:
    """The features of where the phrase stands."""
    pos, marker, others, distance, before, set_off = place
    return [
        f"{pos} with {others} by {marker}",
        f"{pos} at {distance}",
        f"{pos} at {distance} with {others}",
        f"{pos} at {distance} by {marker}",
        f"{pos} after {before} by {marker}",
        f"{pos} second {bool(before):d}",
        f"{pos} set off {set_off}",
    ]
