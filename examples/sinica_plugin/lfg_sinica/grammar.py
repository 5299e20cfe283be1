"""From thematic roles to functions. A word's category is the first letter of its tag."""

from collections.abc import Iterable

from lfgcore.annotation import (
    ADJUNCT,
    OBLIQUE,
    Control,
    Coordination,
    Entry,
    Grammar,
    LocalTree,
    Macro,
    Matrix,
    SilentSubjects,
)
from lfgcore.trees import HeadRules, Label, Node, Symbol

WORD = "↑pred = %lemma"
# The start of a tag: what rules see, and the macro. The first that fits is taken.
WORDS = {
    "PUNCT": ("PUNCT", None),
    "Nb": ("N", Macro(WORD, category="n")),
    "Nh": ("N", Macro("↑pred = pro, ↑pron_form = %lemma", category="n")),
    "N": ("N", Macro(WORD, "N")),
    "DM": ("N", Macro(WORD, category="n")),
    "V_1": ("V-copula", Macro(f"{WORD}, ↑verb = +", "V")),
    "V": ("V", Macro(f"{WORD}, ↑verb = +", "V")),
    "A": ("A", Macro(WORD, "A")),
    "P02": ("P-bei", Macro(f"{WORD}, ↑pform = %lemma")),
    "P07": ("P-ba", Macro(f"{WORD}, ↑pform = %lemma")),
    "P": ("P", Macro(f"{WORD}, ↑pform = %lemma", "P")),
    "Ca": ("CC", Macro(WORD)),
    "DE": ("DE", Macro(WORD)),
    "Di": ("X", Macro(WORD)),
    "D": ("D", Macro(WORD, "ADV")),
    "": ("X", Macro(WORD)),
}
PHRASES = {"N": "NP", "D": "NP", "V": "VP"}
ARGUMENTS = "agent experiencer causer theme goal range source recipient".split()
MODIFIERS = """
    addition alternative aspect avoidance benefactor companion comparison complement concession
    conclusion condition contrast conversion degree deixis deontics duration epistemics evaluation
    exclusion frequency hypothesis imperative inclusion instrument interjection listing location
    manner negation nominal particle property purpose quantity reason rejection restriction result
    selection standard target time uncondition whatever
""".split()


def roles(categories: str, names: Iterable[str]) -> str:
    return " ".join(f"{category}-{name}" for category in categories.split() for name in names)


MATRICES = (
    Matrix("*", either={"CC": "↓ ∈ ↑conj", "DE": "↓ ∈ ↑marker"}),
    Matrix(
        "S VP",
        head="*-copula",
        right={roles("NP N", ["range"]): f"↑xcomp = ↓, ↓subj = ↑subj | {ADJUNCT}"},
    ),
    Matrix(
        "S VP",
        left={
            "PP-bei": f"↑oblag = ↓, ↑passive = + | {ADJUNCT}",
            "P-bei": f"{ADJUNCT}, ↑passive = +",
            roles("PP-ba-has_obj", ARGUMENTS): f"{ADJUNCT}, ↑obj = ↓obj | {ADJUNCT}",
            roles("NP N VP S GP", ARGUMENTS): f"↑subj = ↓ | ↑topic = ↓ | {ADJUNCT}",
        },
        right={
            roles("PP", [*ARGUMENTS, "location"]): OBLIQUE,
            roles("S", ARGUMENTS): f"↑comp = ↓ | {ADJUNCT}",
            roles("VP V", ARGUMENTS): f"↑xcomp = ↓ | {ADJUNCT}",
            roles("NP N GP", ARGUMENTS): f"↑obj = ↓ | ↑obj2 = ↓ | {ADJUNCT}",
        },
    ),
    Matrix(
        "*",
        either={
            "*-Head *-head": ADJUNCT,
            "*-DUMMY": f"↑obj = ↓ | {ADJUNCT}",
            "*-topic": f"↑topic = ↓ | {ADJUNCT}",
            "*-possessor": f"↑poss = ↓ | {ADJUNCT}",
            "*-quantifier": f"↑spec.quant = ↓ | {ADJUNCT}",
            "*-predication": "↓ ∈ ↑relmod",
            "*-apposition": "↓ ∈ ↑app",
            roles("*", [*ARGUMENTS, *MODIFIERS]): ADJUNCT,
        },
    ),
)


class Sinica(Grammar):
    # In "X 的", the treebank has 的 as the Head and X as the head.
    heads = HeadRules({"*": "first *-head; first *-Head; last *"})
    coordination = Coordination(
        "CC", joined={}, listed={"*": "*-DUMMY1 *-DUMMY2; *-Head"}, never="DE"
    )
    matrices = MATRICES
    passes = (
        Control(objects="obj", objects_of_passives=True, in_word_order=True),
        SilentSubjects(),
    )

    def entry(self, leaf: Node, category: str | None = None) -> Entry:
        seen, macro = next(row for tag, row in WORDS.items() if leaf.label.category.startswith(tag))
        own, *features = seen.split("-")
        return Entry(Symbol(own, [*features, *leaf.label.tags]), macro, leaf.word)

    def symbol(self, label: Label) -> Symbol:
        """A coordination has the tag of its words, and "N‧的" and the like stand for a noun."""
        name = label.category
        return Symbol("NP" if "‧" in name else PHRASES.get(name[:1], name), label.tags)

    def features(self, tree: LocalTree) -> Iterable[str]:
        markers = {"ba", "bei"} if tree.mother.category == "PP" else set()
        return [name for head in tree.heads for name in head.features & markers]

    def tracked(self, category: str) -> Iterable[str]:
        return (*super().tracked(category), "topic", "poss", "spec.quant")
