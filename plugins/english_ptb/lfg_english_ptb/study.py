"""What the questions to a lexicon need: function words, and alternations."""

from lfgcore.lexicon import Alternation, FunctionWords, Variant

FUNCTION_WORDS = FunctionWords(
    negation="not n't never",
    definite="the this that these those both",
    articles=True,
    pronouns={
        "1 sg": "i me my mine myself",
        "1 pl": "we us our ours ourselves 's",
        "2": "you your yours",
        "2 sg": "thou thee yourself",
        "2 pl": "yourselves",
        "3 sg": "he him his himself she her hers herself it its itself",
        "3 pl": "they them their theirs themselves 'em",
    },
    other_pronouns="this that these those there what which who whom whatever one",
    future="will shall",
    conditional="would",
    perfect="have",
    progressive="be",
    asking="if whether",
)

OBJECT_RAISING = """
    acknowledge assume believe consider declare deem discover estimate expect feel find have hear
    hold imagine intend judge know let like mean need perceive prefer presume prove reckon report
    see show suppose suspect take think understand want watch wish
""".split()

_TO, _FOR = {"recipient": "obl", "theme": "obj"}, {"beneficiary": "obl", "theme": "obj"}
_CLAUSE = {"subject": "subj", "clause": "comp"}

ALTERNATIONS = {
    "dative": Alternation(
        "give Tom the key; give the key to Tom",
        {
            "double_object": Variant("[subj,obj,obj2]", {"recipient": "obj", "theme": "obj2"}),
            "prepositional": Variant("[subj,obj,obl:to]", _TO),
        },
        noise=0.01,
    ),
    "benefactive": Alternation(
        "bake Tom a cake; bake a cake for Tom",
        {
            "double_object": Variant("[subj,obj,obj2]", {"beneficiary": "obj", "theme": "obj2"}),
            "prepositional": [
                Variant("[subj,obj,obl:for]", _FOR),
                Variant(
                    "[subj,obj]", _FOR | {"beneficiary": "adjunct:for"}, order="obj adjunct:for"
                ),
            ],
        },
        noise=0.005,
        rival="[subj,obj,obl:to]",
    ),
    "particle": Alternation(
        "pick up the key; pick the key up",
        {
            "before": Variant("obj part", {"object": "obj"}, order="verb part obj"),
            "after": Variant("obj part", {"object": "obj"}, order="verb obj part"),
        },
    ),
    "that": Alternation(
        "think that it works; think it works",
        {
            "said": Variant("comp(that)", _CLAUSE, order="verb comp"),
            "omitted": Variant("comp(fin)", _CLAUSE, order="verb comp"),
        },
    ),
}

PLAIN_WORDS = {
    "verb": "~", "refl": "oneself", "part": "{}",
    "obj+obj2": "<somebody>", "obj+comp": "<somebody>", "obj+xcomp": "<somebody / something>",
    "obj(ing)": "<doing something>", "obj": "<something>", "obj2": "<something>",
    "obl(ing)": "{} <doing something>", "obl(wh)": "{} <whether …>",
    "obl:to": "to <somebody / something>", "obl:with": "with <somebody / something>",
    "obl": "{} <something>",
    "xcomp(to_inf)": "to <do something>", "xcomp(inf)": "<do something>",
    "xcomp(ing)": "<doing something>", "xcomp(en)": "<done>", "xcomp(a)": "<+ adjective>",
    "xcomp(p)": "<somewhere>", "xcomp(adv)": "<somewhere>",
    "xcomp(wh_to_inf)": "how to <do something>", "xcomp": "<something>",
    "comp(quote)": "“<…>”", "comp(wh)": "whether <…>", "comp(wh_to_inf)": "how to <do something>",
    "comp(for_to_inf)": "for somebody to <do something>", "comp(to_inf)": "to <do something>",
    "comp(ing)": "<doing something>", "comp": "(that) <…>",
}  # fmt: skip
