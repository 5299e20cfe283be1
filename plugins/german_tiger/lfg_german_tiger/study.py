"""What the questions to a lexicon need: function words, and alternations."""

from lfgcore.lexicon import Alternation, FunctionWords, Variant

FUNCTION_WORDS = FunctionWords(
    negation="nicht nie niemals",
    definite="""der die das dem den des dieser diese dieses diesem diesen dies jener jene jenes
        beide derselbe derjenige""",
    articles=True,
    pronouns={
        "1 sg": "ich mich mir mein",
        "1 pl": "wir uns unser",
        "2 sg": "du dich dir dein",
        "2 pl": "euch euer",
        "3 sg": "er ihn ihm es sein",
        "3": "sie ihnen sich",
        "-": "ihr",
    },
    other_pronouns="der die das dies dieser man was wer welcher",
    future="werden",
    perfect="haben",
    asking="ob",
)

OBJECT_RAISING = "sehen hören fühlen spüren lassen finden".split()

_OBJECTS = {"dative": "obj2", "accusative": "obj"}

ALTERNATIONS = {
    "order": Alternation(
        "dem Kind das Buch geben; das Buch dem Kind geben",
        {
            "dative_first": Variant("obj obj2", _OBJECTS, order="obj2 obj"),
            "accusative_first": Variant("obj obj2", _OBJECTS, order="obj obj2"),
        },
    ),
}

PLAIN_WORDS = {
    "refl": "sich", "obj2": "<jemandem>", "obj_theta": "<einer Sache>", "obj+xcomp": "<jemanden>",
    "obj": "<etwas>", "obl": "{} <etwas>", "xcomp(inf)": "<etwas tun>", "xcomp(a)": "<irgendwie>",
    "xcomp(adv)": "<irgendwie>", "xcomp(n)": "<etwas>", "xcomp(p)": "<irgendwo>", "part": "{}",
    "verb+comp": "~,", "verb": "~", "xcomp": "etwas zu <tun>", "comp(quote)": "„<…>“",
    "comp(wh)": "ob <…>", "comp(zu_inf)": "etwas zu <tun>", "comp": "dass <…>",
}  # fmt: skip
