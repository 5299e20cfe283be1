"""The features of a prepositional phrase, as the names under which their weights are stored."""

from __future__ import annotations

from lfgcore.parsing.obliques.neighbours import read_lifts

_NO_LIFT = (0, 0, 0)


def pair_feature(pos: str, lemma: str, marker: str) -> str:
    return f"{pos} is {lemma} by {marker}"


def case_feature(pos: str, case: str, marker: str) -> str:
    return f"{pos} case {case} by {marker}"


def of_word(word: tuple[str, ...], neighbours: dict[str, str]) -> list[str]:
    pos, lemma, marker, others, particle, form = word
    takes_object = others.startswith(("obj", "passive"))
    found = [
        pos,
        f"{pos} by {marker}",
        f"{pos} is {lemma}",
        pair_feature(pos, lemma, marker),
        f"{pos} is {lemma} by {marker} {takes_object:d}",
        f"{pos} is {lemma} {takes_object:d}",
        f"stem {lemma[:5]} by {marker}",
        f"{pos} ends {lemma[-3:]}",
        f"{pos} ends {lemma[-3:]} by {marker}",
    ]
    if particle:
        found += [f"{pos} is {lemma} {particle} by {marker}", f"particle {particle} by {marker}"]
    if form not in neighbours:
        return [*found, f"{pos} is rare"]
    near, far, _ = read_lifts(neighbours[form]).get(marker.partition("+")[0], _NO_LIFT)
    for step in range(near):
        found += [f"{pos} near {step}", f"{pos} near {step} with {others[:1]}"]
    return found + [f"{pos} far {step} with {others[:1]}" for step in range(far)]


def of_noun(noun: tuple[str, ...], neighbours: dict[str, str]) -> list[str]:
    pos, marker, lemma, kind, case = noun
    found = [
        f"noun {lemma}",
        f"noun {lemma} by {marker}",
        f"noun ends {lemma[-3:]}",
        f"{pos} kind {kind}",
        f"{pos} kind {kind} by {marker}",
        case_feature(pos, case, marker),
    ]
    # A noun that often follows "during" is a time, whatever it follows here.
    for other, (_, _, lift) in read_lifts(neighbours.get(lemma, "")).items():
        if other == marker:
            found += [f"noun follows {step}" for step in range(lift)]
            found += [f"noun often follows {marker}"] * (lift > 1)
        if lift:
            found += [f"noun also after {other}", f"noun also after {other} by {marker}"]
    return found


def of_place(place: tuple[str, ...]) -> list[str]:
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
