"""What the questions to a lexicon need: function words, and alternations."""

from lfgcore.lexicon import Alternation, FunctionWords, Variant

FUNCTION_WORDS = FunctionWords(
    negation="no nunca jamás tampoco",
    definite="el la los las lo este ese aquel esto eso aquello ambos mi tu su nuestro vuestro",
    articles=True,
    pronouns={"1": "yo me mí nos nosotros", "2": "tú te ti os vos vosotros usted", "3": "él ella"},
    perfect="haber",
    progressive="estar",
    asking="si",
)

OBJECT_RAISING = "ver oír sentir hacer dejar considerar creer".split()

_FRAMES = "[subj,obj_theta] [subj,obj,obj_theta] [subj,obj_theta,comp] [subj,obj_theta,xcomp]"
_ROLES, _WITH_A = {"recipient": "obj_theta", "theme": "obj"}, {"obj_theta": "a al"}

ALTERNATIONS = {
    "doubling": Alternation(
        "le di la llave a Ana; di la llave a Ana",
        {
            "doubled": Variant(_FRAMES, _ROLES, markers=_WITH_A, has="clitic"),
            "plain": Variant(_FRAMES, _ROLES, markers=_WITH_A, lacks="clitic"),
        },
    ),
}

PLAIN_WORDS = {
    "verb+refl": "~se", "verb": "~", "obj+xcomp": "a <alguien>", "obj": "<algo>",
    "obj_theta": "a <alguien>", "obj2": "a <alguien>", "obl(inf)": "{} <hacer algo>",
    "obl(que)": "{} que <…>", "obl": "{} <algo>", "xcomp(a)": "<así>", "xcomp(n)": "<algo>",
    "xcomp(ger)": "<haciendo algo>", "xcomp": "<hacer algo>", "comp(quote)": "«<…>»",
    "comp(wh)": "si <…>", "comp(si)": "si <…>", "comp(inf)": "<hacer algo>", "comp": "que <…>",
}  # fmt: skip
