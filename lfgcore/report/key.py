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
DETAILS = {
    "raised": ("in a sketch, an object that belongs to the next verb", "expect [prices] to rise"),
    "adverb": ("in a sketch, a word that says how, when or where", "speak [softly]"),
    "oblag": ("the agent of a passive", "was sold [by them]"),
    "xcomp=obj": ("the object is the understood subject", "told [her] to go"),
    "comp(that)": ("the brackets hold the kind of clause, or of word", "knows [that it rains]"),
    "n v a adv p": ("the head is a noun, verb, adjective, adverb or preposition", "is [old]"),
    "pp": ("a phrase with a preposition", "rely [on maps]"),
}
"""The same, for what only sketches, examples and the finer views show."""
TERMS = {
    "use": "one occurrence of a word in the corpus",
    "frame": "the list of what a word takes",
    "entry": "a word in one voice and frame, also called a semantic form",
    "head": "the main word of an argument",
    "share": "the part of a word's uses that have a frame, from 0 to 1; also P, for probability",
    "95% interval": "where the share would lie in more text of this kind; wider with fewer uses",
    "logDice": "how typical a head is; 14 if the two never part, and 1 less for half as often",
    "fixed expression": "a head that fills much of a frame, or that is seldom found elsewhere",
    "similarity": "how alike two verbs are in their frames and heads, from 0 to 1",
    "concordance": "the sentences behind a figure, with the word in the middle",
    "view": "how much a frame says of each argument",
    "threshold": "frames with a smaller share are hidden",
    "accession": "how many different types are expected in a random part of the corpus",
}
