"""What a daughter's sisters show about it: a truer category, or a function tag that it lacks."""

from __future__ import annotations

from collections.abc import Sequence

from lfg_english_ptb.complements import mark_complements
from lfg_english_ptb.modes import BARE
from lfgcore.trees import Pattern, Symbol

_NOMINAL = ("NP", "NX", "NML", "NAC", "WHNP")
_CLAUSES = ("S", "SINV", "SQ")
_SUBORDINATE = ("SBAR", "REL", "FREE", "SBARQ")
_PREFIXES = ("VB", "NN", "RB", "IN", "JJ")
_COMPLEMENTISERS = frozenset(("that", "if", "whether", "for"))

# For each mother, the categories that its words change to. A participle before a noun is an
# adjective, "including" is a preposition, and "about" in "about ten" is no word of the lexicon.
_UNLISTED = dict.fromkeys(("VB", "MD", "IN", "TO", "JJ", "RB", "NN"), "XX")
_IN_NOUN_PHRASE = {"VB": "JJ", "MD": "NN", "IN": "XX", "TO": "XX"}
_RECAST: dict[str, dict[str, str]] = {
    **dict.fromkeys(_NOMINAL, _IN_NOUN_PHRASE),
    **dict.fromkeys(("ADJP", "WHADJP", "UCP"), _IN_NOUN_PHRASE | {"IN": "RB"}),
    **dict.fromkeys(("ADVP", "WHADVP"), {"IN": "RB", "RP": "RB", "VB": "XX", "TO": "XX"}),
    **dict.fromkeys(("PP", "WHPP"), {"TO": "IN", "VB": "IN", "RP": "IN", "MD": "XX"}),
    **dict.fromkeys(_SUBORDINATE, {"VB": "IN", "TO": "IN"}),
    "WHNP": _IN_NOUN_PHRASE | {"IN": "WDT"},
    "PRT": dict.fromkeys(_UNLISTED, "RP"),
    "QP": _UNLISTED | {"NN": "NN"},
    **dict.fromkeys(("CONJP", "INTJ", "LST", "CIT"), _UNLISTED),
    **dict.fromkeys(("VP", *_CLAUSES), {"IN": "RB"}),
}
_ELSEWHERE = {"VB": "XX", "MD": "XX", "IN": "XX", "TO": "XX"}

_NOUN = Pattern("NN NX NML NP-!poss CD QP PRP $")
_WH = Pattern("NP-!ADV-!VOC WP WDT WRB")
_CLAUSE = Pattern("S SINV SQ FRAG SBAR")
_PREDICATE = Pattern("VP VB MD *-PRD")
_SUBJECT = Pattern("NP-!ADV-!VOC-!TPC-!moved-!PRD NML NN PRP WHNP-!linked FREE-!ADV")
_TOPIC = Pattern("NP-!time-!ADV-!PRD")
_CLAUSAL_SUBJECT = Pattern("S-!ADV-!TPC-!moved SBAR-!ADV-!sub-!TPC-!moved")
_QUOTE = Pattern("S-finite-!ADV S-IMP S-TPC-!ADV SINV SQ SBARQ FRAG S-linked-!ADV")
_SMALL_PREDICATE = Pattern("ADJP NP-!ADV PP-!ADV UCP")
_RELATIVE = Pattern("SBAR-!sub-!ADV-!exp-!if-!whether")


def refine(mother: Symbol, given: Sequence[Symbol], mode: str) -> list[Symbol]:
    category = mother.category
    daughters = list(given)
    content = [at for at, daughter in enumerate(given) if "silent" not in daughter.features]
    if not content:
        return daughters
    if category == "VP":
        _find_verb(daughters, content)
        for at in content:  # parsers of dependencies mark "there is [a way]" as a subject
            if "SBJ" in daughters[at].features:
                daughters[at] = Symbol(daughters[at].category, daughters[at].features - {"SBJ"})
    recast = _RECAST.get(category, _ELSEWHERE)
    for at in content:
        daughter = daughters[at]
        if daughter.category in recast:
            daughters[at] = _recast(daughter, recast[daughter.category])
        elif daughter.category == "NONE":
            if "null" in daughter.features and not category.startswith("WH"):
                daughters[at] = Symbol("PUNCT", ["silent"])  # the complementiser that is not there
        elif at and given[at - 1].category == "COMMA" and category not in _CLAUSES:
            daughters[at] = daughter.plus("apart")
    if category in _NOMINAL:
        _noun_phrase(daughters, given, content)
    elif category in _SUBORDINATE:
        _subordinate(mother, daughters, content)
    elif category == "ADJP":
        _adjective_phrase(daughters, content)
    elif category == "PP" and mode == BARE:
        _free_relatives(daughters, content)
    if category in _CLAUSES or category == "PRN":
        _clause(daughters, content, mode)
    if category in ("VP", "SQ", "SINV"):
        mark_complements(daughters, content, mode)
    if "UNF" in mother.features:  # the speaker broke off, so nobody knows the verb's frame
        return [Symbol("BROKEN_OFF") if d.category == "VB" else d for d in daughters]
    return daughters


def _recast(daughter: Symbol, category: str) -> Symbol:
    if daughter.category == "VB":
        return Symbol(category, ["adverbial"] if category == "IN" else [])
    if daughter.category == "TO" and category == "IN":
        return Symbol("IN", ["goal"])
    return Symbol(category, daughter.features)


def _find_verb(daughters: list[Symbol], content: list[int]) -> None:
    """The head of a VP is a verb, whatever the tagger thought. "cross-react" has only one."""
    for at in content[:-1]:
        if daughters[at + 1].category != "HYPH" or at + 2 == len(daughters):
            continue
        if daughters[at + 2].category == "VB" and daughters[at].category in _PREFIXES:
            daughters[at] = Symbol("AFX")
    categories = [daughters[at].category for at in content]
    if {"VB", "MD", "TO", "CC", "SYM"}.isdisjoint(categories):
        for at, category in zip(content, categories, strict=True):
            if category in ("NN", "JJ", "POS") or "like" in daughters[at].features:
                forms = {"POS": ["be", "finite"], "JJ": ["en"]}  # "were [concerned with it]"
                daughters[at] = Symbol("VB", forms.get(category, []))
                return
            if category == "VP":
                return


def _noun_phrase(daughters: list[Symbol], given: Sequence[Symbol], content: list[int]) -> None:
    last = content[-1]
    if given[last].category == "VB" and not any(_NOUN[given[at]] for at in content[-2:]):
        daughters[last] = Symbol("NN") if "ing" in given[last].features else daughters[last]
    if len(content) == 1:
        return
    if "rnr" in daughters[last].features and daughters[last].category in ("NML", "NX", "NN"):
        for at in content:
            daughters[at] = daughters[at].plus("nonhead", "modifier")
        return
    head = daughters[content[0]]
    joint = None
    for at in content[1:]:
        daughter = daughters[at]
        if daughter.category in ("CC", "CONJP"):
            joint = at
        elif daughter.category == "SBAR" and _RELATIVE[daughter]:
            takes_clause = head.category != "NP" or "clausal" in head.features
            if not (takes_clause and "that" in daughter.features and "to" not in daughter.features):
                daughters[at] = Symbol("REL", daughter.features)
    if joint is not None and head.category != "NP":
        _coordinated_modifiers(daughters, content, joint)


def _coordinated_modifiers(daughters: list[Symbol], content: list[int], joint: int) -> None:
    """In "old and new cars" and "cotton and acetate fibers", the last noun is the only head."""
    before = [daughters[at].category for at in content if at < joint]
    after = [daughters[at].category for at in content if at > joint]
    while after and after[-1] not in ("NN", "NX", "NML"):
        after.pop()
    if len(after) > 1 and before and (before[-1] not in ("NN", "NX") or after[0] == "NN"):
        compound = before[-2:] == ["NN", "NN"] and after[:2] == ["NN", "NN"] and len(after) == 2
        if not compound:  # but "stock prices and bond yields" has two
            for at in content:
                if at < joint:
                    daughters[at] = daughters[at].plus("modifier")


def _subordinate(mother: Symbol, daughters: list[Symbol], content: list[int]) -> None:
    clause = next((at for at in content if _CLAUSE[daughters[at]]), None)
    for at in content:
        daughter = daughters[at]
        if daughter.category == "SBAR" and mother.category in ("REL", "FREE"):
            daughters[at] = Symbol(mother.category, daughter.features)
        elif clause is None or at > clause:
            continue
        elif daughter.category in ("IN", "DT") and daughter.features & _COMPLEMENTISERS:
            daughters[at] = Symbol("COMP", daughter.features & _COMPLEMENTISERS | {"has_comp_form"})
        elif _WH[daughter] and not any(daughters[i].category == "IN" for i in range(at)):
            daughters[at] = Symbol(daughter.category, daughter.features - {"SBJ"} | {"wh"})
    if mother.category == "FREE" and any("wh" in daughter.features for daughter in daughters):
        for at in content:
            daughters[at] = daughters[at].plus("nonhead")


def _adjective_phrase(daughters: list[Symbol], content: list[int]) -> None:
    """What follows "so big", "too big" or "as big" belongs to the degree word."""
    degree = any("degree" in daughters[at].features for at in content)
    head = next((daughters[at] for at in content if daughters[at].category in ("JJ", "ADJP")), None)
    for at in content[1:]:
        daughter = daughters[at]
        clause = daughter.category in ("S", "SBAR")
        if daughter.category == "SBAR" and "null" in daughter.features and not degree:
            daughters[at] = Symbol("REL", daughter.features)
        elif (degree and (clause or "as" in daughter.features)) or (
            head
            and head.category == "ADJP"
            and (daughter.category == "SBAR" or "as" in daughter.features)
        ):
            daughters[at] = daughter.plus("ADV")
        elif clause and head and "tough" in head.features and "to" in daughter.features:
            daughters[at] = daughter.plus("tough")


def _free_relatives(daughters: list[Symbol], content: list[int]) -> None:
    for at in content:
        if daughters[at].category == "SBAR" and "what" in daughters[at].features:
            daughters[at] = Symbol("FREE", daughters[at].features)


def _clause(daughters: list[Symbol], content: list[int], mode: str) -> None:
    predicate = next((at for at in content if _PREDICATE[daughters[at]]), None)
    subject = next((at for at in content if "SBJ" in daughters[at].features), None)
    if predicate is None:
        phrases = [at for at in content if _SMALL_PREDICATE[daughters[at]] or at == subject]
        if len(phrases) < 2 or len(content) > 3 or not _SUBJECT[daughters[phrases[0]]]:
            return
        predicate = phrases[-1]  # "consider [him honest]"
        daughters[predicate] = daughters[predicate].plus("PRD")
    if subject is None:
        subject = _find_subject(daughters, content, predicate)
        if subject is None:
            return
        daughters[subject] = daughters[subject].plus("SBJ")
    if daughters[subject].category == "SBAR" and "what" in daughters[subject].features:
        daughters[subject] = Symbol("FREE", daughters[subject].features)
    for at in content:
        joins = at > content[0] and daughters[at].category in ("CC", "CONJP")
        if at >= min(subject, predicate) or joins:
            break
        if _QUOTE[daughters[at]] and not any(d.category == "CC" for d in daughters[at:predicate]):
            daughters[at] = daughters[at].plus("quote")
        elif _is_quoted(daughters, at, subject):  # “No,” she said
            daughters[at] = daughters[at].plus("quote", "quoted")
        elif mode == BARE and at + 1 == subject and _TOPIC[daughters[at]]:
            daughters[at] = daughters[at].plus("TPC")  # "that story I doubt"


def _is_quoted(daughters: list[Symbol], at: int, subject: int) -> bool:
    around = [daughter.category for daughter in daughters[max(at - 1, 0) : subject]]
    plain = daughters[at].features.isdisjoint(("ADV", "TPC", "linked"))
    return plain and around[0] == around[-1] == "QUOTE" and around[2:-1] in ([], ["COMMA"])


def _find_subject(daughters: list[Symbol], content: list[int], predicate: int) -> int | None:
    """By position: the last noun phrase before the VP, or the first after an inverted verb."""
    verb = daughters[predicate]
    before = [at for at in content if at < predicate]
    nouns = [at for at in before if _SUBJECT[daughters[at]]]
    if nouns and verb.category not in ("VB", "MD"):
        at = next((at for at in reversed(nouns) if "time" not in daughters[at].features), nouns[-1])
        addressed = "base" in verb.features and daughters[predicate - 1].category == "COMMA"
        return None if addressed else at
    after = next((at for at in content if at > predicate and _SUBJECT[daughters[at]]), None)
    if after is not None and (verb.category != "VP" or "finite" in verb.features):
        return after
    if nouns:
        return nouns[-1]
    clauses = [at for at in before if _CLAUSAL_SUBJECT[daughters[at]]]
    if clauses and "finite" in verb.features and daughters[clauses[-1] + 1].category != "COMMA":
        return clauses[-1]
    return None
