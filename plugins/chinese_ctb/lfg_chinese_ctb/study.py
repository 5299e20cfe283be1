"""What the questions to a lexicon need: function words, and alternations."""

from lfgcore.lexicon import Alternation, FunctionWords, Variant

FUNCTION_WORDS = FunctionWords(
    negation="不 没 沒 没有 沒有 未 别 別 不要 从未 從未 并未 並未 尚未",
    definite="这 這 那 这些 這些 那些 这个 這個 那个 那個 该 該 此 本",
    pronouns={
        "1 sg": "我",
        "1 pl": "我们 我們 咱们 咱們",
        "2 sg": "你 妳 您",
        "2 pl": "你们 你們",
        "3 sg": "他 她 它",
        "3 pl": "他们 他們 她们 她們 它们 它們",
    },
    aspects={"perfective": "了", "experiential": "过 過", "durative": "着 著"},
)

_OBJECT = {"object": "obj"}

ALTERNATIONS = {
    "ba": Alternation(
        "把书卖了; 卖了书",
        {
            "ba": Variant("obj", _OBJECT, order="obj verb", markers={"obj": "把 将 將"}),
            "postverbal": Variant("obj", _OBJECT, order="verb obj"),
        },
    ),
}
ALTERNATIONS["把"] = ALTERNATIONS["ba"]

PLAIN_WORDS = {
    "obl": "{}<某人或某物>", "verb": "~", "obl:于": "于<某处或某时>", "obl:於": "於<某處或某時>",
    "obj_theta": "<某人>", "obj+obj2": "<某人>",
    "obj+xcomp": "<某人>", "obj+comp": "<某人>", "obj": "<某物>", "obj2": "<某物>",
    "xcomp": "<做某事>", "comp": "<某事如何>",
}  # fmt: skip
