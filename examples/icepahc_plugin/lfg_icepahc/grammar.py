"""The reader and the rules. A clause is flat: its verbs and their arguments are all sisters."""

import re
from collections.abc import Iterable, Sequence

from lfgcore import annotation as lfg
from lfgcore.annotation import ADJUNCT, OBLIQUE, Entry, LocalTree, Macro, Matrix
from lfgcore.trees import BracketReader, HeadRules, Label, Node, Pattern, Symbol


class HistoricalReader(BracketReader):
    def leaf(self, tag: str, text: str) -> Node:
        """A word is ``form-lemma``, with ``$`` where it was cut from its neighbour."""
        if tag in ("ID", "CODE", "LB") or text == "0" or text.startswith("*"):
            return Node(self.label(tag), word=text)
        form, _, lemma = text.rpartition(" " if " " in text else "-")  # nltk.Tree has a space
        return Node(self.label(tag), 0, (form or text).strip("$") or text, True, lemma)


WORD = "↑pred = %lemma"
# A pattern for the tag, what rules see, and the macro. The first row that fits is taken.
WORDS = [
    (r"[VDHBMR]AN", "V", Macro(f"{WORD}, ↑vform = part", "V")),  # passive participles
    (r"BE.*", "V-copula-light-be", Macro(WORD, "V")),
    (r"RD.*", "V-copula-light", Macro(WORD, "V")),
    (r"(HV|MD).*", "V-light", Macro(WORD, "V")),
    (r"(VB|VAG|DO|DAG).*", "V", Macro(WORD, "V")),
    (r"NS?", "N", Macro(WORD, "N")),
    (r"NPRS?|PRO|WPRO|ES|FW", "N", Macro(WORD, category="n")),
    (r"ADJ[RS]?", "ADJ", Macro(WORD, "A")),
    (r"W?ADV[RS]?", "ADV", Macro(WORD, "ADV")),
    (r"P", "P", Macro(f"{WORD}, ↑pform = %lemma", "P")),
    (r"RPX?", "RP", Macro(WORD)),
    (r"\W+", "PUNCT", None),
    (r".*", "X", Macro(WORD)),  # determiners, conjunctions and the like
]
EMPTY = {"0": Macro("↑pred = pro, ↑pron_type = null", category="n"), "*exp*": Macro("")}
# The treebank does not mark obliques, so model-written lists say which verbs take which. After a
# verb of motion, í, á and undir need an accusative. A noun of time or manner makes a PP adverbial.
MOTION = """fara koma komast ganga gangast ríða sigla róa hlaupa stökkva flýja flytja senda leggja
setja setjast leggjast bera færa snúa halda falla kasta draga reka leiða stíga víkja hverfa taka"""
SELECTS = {
    **dict.fromkeys(("í-acc", "á-acc", "undir-acc", "úr", "frá", "að"), MOTION),
    "til": f"{MOTION} bjóða höggva mæla kalla skrifa vita",
    "af": f"{MOTION} fá hljóta hljótast þiggja læra frétta vita",
    "á": "líta horfa hlusta hlýða trúa minnast benda ráðast kalla",
    "um": "tala ræða biðja hugsa spyrja vita segja skrifa rita geta kenna sjá búa",
    "við": "tala ræða mæla segja berjast skilja taka bregða eigast fást",
    "eftir": "bíða spyrja leita muna senda taka",
    "fyrir": "biðja þakka sjá verða gjalda",
}
ADVERBIAL = """dagur nótt kvöld morgunn vetur sumar vor haust ár tími stund stundir hríð sinn ævi
jól tíð aftann vika mánuður leyti háttur síðir vandi senn bil sök vísu raun mund skeið öld hádegi
páskar helgi miðnætti fullur nýr lok""".split()
REPORTING = "segja mæla kveða svara spyrja frétta".split()

PREDICATE, PLACE = Pattern("*-PRD ADJP ADJ IP NP-OB1 *-exp"), Pattern("ADVP-LOC PP-!LFD")
XCOMP = f"↑xcomp = ↓ | {ADJUNCT}"
ARGUMENTS = {
    "NP-SBJ-exp": "↑impersonal = +",
    "*-SBJ": f"↑subj = ↓ | {ADJUNCT}",
    "*-PRN *-LFD *-PRP *-ADT *-ADV *-SPR": ADJUNCT,
    "NP-OB1": f"↑obj = ↓ | {ADJUNCT}",
    "NP-OB2 NP-OB3": f"↑obj2 = ↓ | {ADJUNCT}",
    "PP-BY": f"↑oblag = ↓ | {ADJUNCT}",
    "PP-selected-!adverbial": OBLIQUE,
    "RP": f"↑part = ↓ | {ADJUNCT}",
    "IP-INF-overt IP-SMC-overt": f"↑xcomp = ↓, ↑obj = ↓subj | ↑xcomp = ↓ | {ADJUNCT}",
    "*-PRD ADJP ADJ IP-INF IP-SMC": XCOMP,
    "CP-THT CP-QUE IP-MAT IP-IMP QTP": f"↑comp = ↓ | {ADJUNCT}",
}


def _selects(verb: Symbol, phrase: Symbol) -> bool:
    own = {name for name in phrase.features if name.startswith("takes:") and phrase is not verb}
    return bool(verb.features & (own | {f"{name}-acc" for name in own if "acc" in phrase.features}))


class Icelandic(lfg.Grammar):
    displacing = "*-ICH"
    skipped = frozenset(("META",))
    heads = HeadRules({
        "IP RRC": "last V; first *-PRD ADJP; first IP; last *-!SBJ; first *",
        "CP": "first IP; first CP; last *",
        "NP NX WNP": "first N; first NP-!POS-!PRN NX; last *-!POS-!PRN; first *",
        "*": "first P ADJ ADV V; first *-!CONJ; first *",
    }, avoid="X CONJP *-moved")  # fmt: skip
    coordination = lfg.Coordination(
        "", {}, {name: f"{name}-!POS-!PRN CONJP" for name in ("IP", "CP", "NP", "PP")}, "V N P"
    )
    matrices = (
        Matrix("*", either={"*-moved": "", "AUX": "↓ ∈ ↑auxiliary", "CONJP": "↓ ∈ ↑conj"}),
        Matrix("IP RRC", head="V", either=ARGUMENTS),
        Matrix("IP", either={"*-SBJ": f"↑subj = ↓ | {ADJUNCT}"}),
        Matrix("CP", left={"WNP WADVP WADJP WPP": f"↑topicrel = ↓ | {ADJUNCT}"}),
        Matrix("NP", either={"CP-REL CP-CAR": "↓ ∈ ↑relmod", "NP-POS": f"↑poss = ↓ | {ADJUNCT}"}),
        Matrix("PP WPP", head="P", either={"NP WNP IP CP": f"↑obj = ↓ | {ADJUNCT}"}),
        Matrix("*", either={"X N ADJ ADV NP PP ADVP ADJP CP IP": ADJUNCT}),
    )
    passes = (
        lfg.ShareSubjects(),
        lfg.ParticiplePassive(unless=""),
        lfg.RetainedObjects(),
        lfg.Control(by_subject={"lofa", "heita"}),
        lfg.SilentSubjects(),
    )

    def entry(self, leaf: Node, category: str | None = None) -> Entry:
        tag, tags = leaf.label.category, leaf.label.tags
        if not leaf.overt:
            kind, _, index = leaf.word.partition("-")
            macro = None if tag in ("ID", "CODE", "LB", "C") else EMPTY.get(kind, Macro(""))
            symbol = Symbol(tag, [*tags, "empty", kind.strip("*") or "raised"])
            return Entry(symbol, macro, trace=True, index=index * index.isdecimal())
        _, seen, macro = next(row for row in WORDS if re.fullmatch(row[0], tag))
        own, *features = seen.split("-")
        lemma = leaf.lemma or leaf.word.lower()
        if own == "V" and leaf.word.endswith("st") and not lemma.endswith("st"):
            lemma += "st"  # the treebank gives a middle verb the lemma of the active
        features += [f"takes:{p}" for p in SELECTS if own == "V" and lemma in SELECTS[p].split()]
        features += [f"takes:{lemma}"] * (own == "P") + ["adverbial"] * (lemma in ADVERBIAL)
        features += ["acc"] * ("A" in tags)
        return Entry(Symbol(own, features), macro, lemma, listed=category != "AUX")

    def symbol(self, label: Label) -> Symbol:
        """A noun phrase with only an index is the subject that an expletive stands in for."""
        is_subject = label.category == "NP" and label.coindex and not label.tags
        return Symbol(label.category, ["SBJ"] if is_subject else label.tags)

    def refine(self, mother: Symbol, daughters: Sequence[Symbol]) -> Sequence[Symbol]:
        """Of the verbs in a clause, all but the main one are auxiliaries."""
        verbs = [d for d in daughters if d.category == "V"]
        if not verbs or mother.category not in ("IP", "RRC"):
            return daughters
        main = max(
            reversed(verbs), key=lambda d: ("light" not in d.features, "copula" in d.features)
        )
        if "be" in main.features and not any(PREDICATE[d] for d in daughters):  # "er þar"
            place = next((d for d in reversed(daughters) if PLACE[d]), None)
            daughters = [d.plus("PRD") if d is place else d for d in daughters]
        daughters = [d.plus("selected") if _selects(main, d) else d for d in daughters]
        return [Symbol("AUX") if d in verbs and d is not main else d for d in daughters]

    def features(self, tree: LocalTree) -> Iterable[str]:
        if tree.mother.category == "PP":
            return [n for d in tree.daughters if d.category in ("P", "NP") for n in d.features]
        if tree.mother.category == "NP":
            return [name for head in tree.heads for name in head.features & {"acc", "adverbial"}]
        subjects = [d.features for d in tree.daughters if "SBJ" in d.features]
        return ["overt"] * any("empty" not in s or "T" in s for s in subjects)

    def complete(self, analysis: lfg.Analysis) -> None:
        for verb in analysis.verbs:  # "…," segir hann, "…"
            if verb.lemma in REPORTING:
                analysis.quote(verb)
