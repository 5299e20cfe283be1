import pytest

import lfgcore


def phrase(words, tag=""):
    """A noun phrase from "her", "Tom", "the map" or "a big map"."""
    tags = {"the": "DT", "a": "DT", "big": "JJ", "her": "PRP", "it": "PRP", "we": "PRP"}
    leaves = (f"({tags.get(w, 'NNP' if w.istitle() else 'NN')} {w})" for w in words.split())
    return f"(NP{tag} {' '.join(leaves)})"


@pytest.fixture(scope="session")
def tree():
    """A clause in the past tense. An argument such as "to:Tom" is an oblique."""

    def tree(verb, *arguments, subject="we"):
        parts = (
            f"(PP-CLR (IN {own.split(':')[0]}) {phrase(own.split(':')[1])})"
            if ":" in own
            else own
            if own.startswith("(")
            else phrase(own)
            for own in arguments
        )
        return f"(S {phrase(subject, '-SBJ')} (VP (VBD {verb}) {' '.join(parts)}) (. .))\n"

    return tree


@pytest.fixture(scope="session")
def lexicon_of(tmp_path_factory):
    """From the trees of each file, by its name."""

    def lexicon_of(files, **options):
        folder = tmp_path_factory.mktemp("corpus")
        for name, trees in files.items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text("".join(trees), "utf-8")
        options = {"mode": "clr", "keep_uses": True, "keep_duplicates": True} | options
        return lfgcore.extract(folder, "english", **options)

    return lexicon_of
