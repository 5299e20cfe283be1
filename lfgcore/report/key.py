"""The notation of frames in plain words, for ``show`` and the browser."""

KEY = {
    "subj": ("subject", "[she] sleeps"),
    "obj": ("object", "read [the map]"),
    "obj2": ("second object", "gave her [a map]"),
    "obj_theta": ("indirect or genitive object", "dio pan [al niño]"),
    "obl": ("a phrase that the word needs; its preposition follows the colon", "rely [on maps]"),
    "obl2": ("a second such phrase", "talk to her [about it]"),
    "comp": ("a clause with its own subject", "knows [that it rains]"),
    "xcomp": ("an infinitive or predicate whose subject is understood", "wants [to go]"),
    "part": ("particle", "give [up]"),
    "refl": ("a reflexive that stands for nobody", "pride [oneself]"),
    "p": ("passive voice", "was [sold]"),
}
"""For each name, what it means and an example, in which the brackets mark it."""
