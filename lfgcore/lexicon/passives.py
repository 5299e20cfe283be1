"""The lexical redundancy rule between active and passive frames."""

from __future__ import annotations

from lfgcore.lexicon.frames import Frame, Slot, in_order


def to_passive(frame: Frame) -> Frame | None:
    """The object, or failing that a clause, becomes the subject. None if there is neither."""
    for promoted in ("obj", "comp"):
        if any(slot.function == promoted for slot in frame):
            return tuple(slot for slot in frame if slot.function != promoted)
    return None


def to_active(frame: Frame) -> Frame:
    """The subject is an object again, or a clause if it is one."""
    functions = {slot.function: slot for slot in frame}
    subject = functions.get("subj")
    if subject is None or "obj" in functions:
        return in_order({"subj": Slot("subj"), **functions}.values())
    clausal = subject.clause and subject.category == "v" and "comp" not in functions
    demoted = subject._replace(function="comp" if clausal else "obj")
    return in_order([*(functions | {"subj": Slot("subj")}).values(), demoted])
