"""How a French dictionary words a frame."""

PLAIN_WORDS = {
    "verb+refl": "~ (se)", "verb": "~", "obj+xcomp": "<quelqu’un>", "obj": "<quelque chose>",
    "obj_theta": "à <quelqu’un>", "obj2": "à <quelqu’un>", "obl(inf)": "{} <faire quelque chose>",
    "obl": "{} <quelque chose>", "xcomp(a)": "<ainsi>", "xcomp(n)": "<quelque chose>",
    "xcomp": "<faire quelque chose>", "comp(quote)": "« <…> »", "comp(wh)": "si <…>",
    "comp": "que <…>",
}  # fmt: skip
