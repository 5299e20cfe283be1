"""VerbNet 3: each member takes the frames of its class, and of the classes above it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, fromstring
from xml.parsers.expat import ErrorString

from lfgcore.evaluation import GoldEntry, GoldFormat, Malformed
from lfgcore.lexicon import Slot, read_frame

# The restrictions on an NP that make it a clause, and those that say nothing of its function.
_CLAUSES = {
    "comp": """that_comp for_comp quotation poss_ing sentential wh_comp wh_inf wh_ing what_inf
        wheth_inf what_extract how_extract wh_extract""",
    "xcomp": """sc_to_inf oc_to_inf ac_to_inf rs_to_inf vc_to_inf oc_bare_inf sc_ing oc_ing ac_ing
        be_sc_ing np_omit_ing np_ppart small_clause""",
    "obj,xcomp": "np_to_inf np_ing np_tobe to_be",
    "obj,obl": "np_p_ing",
    "": "adv_loc",
    "obj": "plural refl genitive definite",
}
RESTRICTIONS = {name: slots for slots, names in _CLAUSES.items() for name in names.split()}
_PREPOSITIONS = ("as", "at", "like", "of", "to")
_NO_NOUN = {"ADJ": "xcomp", "ADV": "same", "PP": "obl", "S": "comp"}
"""The syntax calls any phrase with a role an NP, so only the description shows these."""
_PARTICLES = ("apart", "away", "down", "out", "together", "up")


def _described(frame: Element, phrases: int) -> list[str]:
    """The categories after the verb in a frame's description, if it has one for each phrase."""
    about = frame.find("DESCRIPTION")
    primary = "" if about is None else about.get("primary", "")
    found = re.findall(r"\b(NP|PP|ADJ|ADV|S)(?:P|_[A-Z]+)?\b", primary.partition(" V ")[2])
    return found if len(found) == phrases else []


def _frame(frame: Element) -> tuple[Slot, ...] | str:
    """From what follows the verb; or else the name of a restriction that we do not know."""
    parts = frame.findall("SYNTAX/*")
    tags = [part.tag for part in parts]
    functions, waiting = ["subj"], ""
    if "VERB" not in tags:
        return "a frame with no VERB"
    inverted = tags[0] == "PREP" or parts[0].get("value") == "there"  # "there appeared a ship"
    functions += ["obl"] * ("PREP" in tags[: tags.index("VERB")])
    after = parts[tags.index("VERB") + 1 :]
    described = _described(frame, len([part for part in after if part.tag in ("NP", "ADJ", "ADV")]))
    for at, part in enumerate(after):
        word = part.get("value", "").strip()
        category = described.pop(0) if described and part.tag in ("NP", "ADJ", "ADV") else ""
        if part.tag == "NP" and not waiting and not part.findall("SYNRESTRS/*"):
            is_state = word == "Result" and part.find("SELRESTRS/*[@type='state']") is not None
            waiting = "xcomp" if is_state else _NO_NOUN.get(category, "")
        if word in ("be", "to be") and part.tag == "LEX":
            waiting = "xcomp"
        elif part.tag == "PREP" or (part.tag == "LEX" and word in _PREPOSITIONS):
            waiting = "obl"
        elif part.tag == "LEX":
            functions += ["part"] * (word in _PARTICLES)
            waiting = "same" if word in ("and", "'s") else waiting
        elif part.tag == "ADJ" or (part.tag == "NP" and waiting):
            functions += [waiting or "xcomp"] * (waiting != "same")
            waiting = ""
        elif part.tag == "NP" and inverted and (at == 0 or parts[0].get("value") == "there"):
            continue
        elif part.tag == "NP":
            names = [
                r.get("type", "").strip() for r in part.iter("SYNRESTR") if r.get("Value") == "+"
            ]
            if unknown := [name for name in names if name not in RESTRICTIONS]:
                return unknown[0]
            found = next((RESTRICTIONS[n] for n in names if RESTRICTIONS[n] != "obj"), "obj")
            has_own = "," in found and "obj" in functions  # its noun has an NP to itself
            functions += [name for name in found.split(",")[has_own:] if name]
    numbered = [
        f"{name}2" if name in ("obj", "obl") and name in functions[:at] else name
        for at, name in enumerate(functions)
    ]
    return read_frame(",".join(dict.fromkeys(numbered)))


class VerbNet(GoldFormat):
    name = "VerbNet"
    names_words = False

    def recognises(self, start: str) -> bool:
        return "<VNCLASS" in start

    def read(self, text: str) -> Iterator[GoldEntry | Malformed]:
        if "<!ENTITY" in text:
            yield Malformed(
                text.count("\n", 0, text.index("<!ENTITY")) + 1, "it declares an entity"
            )
            return
        above = text.count("\n", 0, text.index("<VNCLASS"))
        try:
            todo = [(fromstring(text[text.index("<VNCLASS") :]), list[tuple[Slot, ...] | str]())]
        except ParseError as error:
            yield Malformed(above + error.position[0], f"bad XML: {ErrorString(error.code)}")
            return
        for group, inherited in todo:
            frames = inherited + [_frame(frame) for frame in group.iterfind("FRAMES/FRAME")]
            todo += [(inner, frames) for inner in group.iterfind("SUBCLASSES/VNSUBCLASS")]
            for member in group.iterfind("MEMBERS/MEMBER"):
                for frame in frames:
                    name, known = (frame, []) if isinstance(frame, str) else ("", [frame])
                    yield GoldEntry(member.get("name", ""), name, known)
