"""The annotation of each treebank."""

from __future__ import annotations

import re
from collections.abc import Iterator
from importlib.resources import files

import lfgcore
from benchmarks import fallback, gum_agreement, ud_agreement
from benchmarks.results.bench import ENGLISH, Bench, percent, prf, table
from lfgcore.evaluation.gold_sentences import read_bank

_CORPORA = """
    english/wsj: part of the Penn Treebank sample in NLTK: Marcus et al.
        from NLTK's data package `treebank`
    english/masc: part of MASC: Ide et al.
        from anc.org/data/masc
    english/masc-propbank: its semantic roles: Palmer et al.
        from github.com/propbank/propbank-release
    english/ewt: most of the English Web Treebank, without function tags: Bies et al.
        from brackets from that release, with the words of UD_English-EWT
    english/ewt-propbank: its dependencies and roles: Silveira et al.; Palmer et al.
        from UD_English-EWT, with the roles of that release
    english/frames: sentences with one verb's whole frame: Rimell, Korhonen et al.
        from its authors at the University of Cambridge
    english/reference: raw text from the Open American National Corpus and Standard Ebooks:
        from anc.org/data/oanc; standardebooks.org
    english/craft: part of CRAFT, as `*.tree`: Verspoor et al.
        from github.com/lhunter-lab/CRAFT
    english/gum: GUM's constituent trees, which are parser output: Zeldes et al.
        from github.com/amir-zeldes/gum
    english/text: raw text from MASC, ABC news and State of the Union addresses:
        from anc.org/data/masc; NLTK's `abc` and `state_union`
    spanish/cess: part of the CESS-ESP sample in NLTK: Martí, Taulé et al.
        from NLTK's `cess_esp`
    german/pcc: part of the Potsdam Commentary Corpus 2.2: Stede et al.
        from the Applied CompLing Discourse Lab, University of Potsdam
    german/smultron: the SMULTRON sample in NLTK: Stockholm University
        from NLTK's `smultron`
    german/export: 20 sentences of TIGER: Brants et al.
        from the test files of github.com/dkpro/dkpro-core
    chinese/sinica: the Sinica Treebank sample: Academia Sinica
        from NLTK's `sinica_treebank`
    universal: parts of EWT, GUM, German GSD, Chinese GSDSimp and AnCora: UD contributors
        from universaldependencies.org
    treebanks: more of UD, named like `de/gsd/de_gsd-ud-test.conllu.xz`: UD contributors
        from universaldependencies.org
    obliques: parts of French Sequoia, Czech CAC and Polish PDB: UD contributors
        from universaldependencies.org
    english/parc: 140 sentences of PARC 700, and their relations: King et al.; Briscoe and Carroll
        from the RASP parser's release, in `prob/greval/DepBank`
    text: raw text by language and genre, named like `de/news/ntrex.txt.xz`:
        from the sources on the pages of the reference lexicons
    lexicons/dais: preferences between the two English datives: Hawkins et al.
        from github.com/taka-yamakoshi/neural_constructions
    lexicons/megaacceptability: the acceptability of English verbs in 50 frames: White and Rawlins
        from megaattitude.io
    lexicons/korhonen: frame frequencies of verbs in two domains: Korhonen et al.
        from its authors at the University of Cambridge
    lexicons/sensem: Spanish verbs by frame, from FreeLing: Lloberes et al.
        from github.com/TALP-UPC/FreeLing
    lexicons/verbframes-de: German verbs with cases and prepositions: VerbframesDE
        from github.com/bflowtoolbox/VerbframesDE
    lexicons/zhong: the verbs of a Chinese grammar: DELPH-IN
        from github.com/delph-in/zhong
    lexicons/oald: the verbs of OALD, in Purver's Prolog: Hornby; Mitton
        from the Oxford Text Archive, no. 0710; in Prolog from Matthew Purver
    lexicons/verbnet: VerbNet 3.3: Kipper, Palmer et al.
        from NLTK's `verbnet3`
"""
_PUBLISHED = {"english/wsj": "99.83, without FRAG and X", "spanish": "96.04", "german": "96.86"}


def corpora(bench: Bench) -> Iterator[str]:
    yield """The corpora are not part of the project. The benchmarks and tests look for them in one
        folder, `CORPORA`."""
    rows = re.findall(r"(\S+): (.*): ?(.*)\n +from (.*)", _CORPORA)
    yield table("folder | corpus | labelled by | from", ([f"`{a}`", *rest] for a, *rest in rows))


def coverage(bench: Bench) -> Iterator[str]:
    paths = [("english", f"english/{name}") for name in ENGLISH]
    paths += [("spanish", "spanish"), ("german", "german"), ("sinica", "chinese/sinica")]
    paths += [("universal", "universal")]
    names = ("sentences", "connected", "connected_without_catch_all", "wordless", "error")
    rows = []
    for language, path in paths:
        found = bench.json(language, "coverage", bench.corpora / path)
        rows.append([f"`{path}`", *(found[name] for name in names), _PUBLISHED.get(path, "")])
    yield "`lfg LANG coverage CORPORA/FOLDER`. Trees that hold only markup count as connected."
    yield table(
        "corpus | trees | connected | without the catch-all | only markup | broken | published",
        rows,
    )


def f_structures(bench: Bench) -> Iterator[str]:
    parc = bench.english / "parc"
    found = bench.json("english", "evaluate", "fstructures", "--gold", parc / "gold140.rasp")
    _, bank = read_bank(str(parc / "gold140.rasp"), None, True)
    (text := bench.scratch / "parc.txt").write_text("\n\n".join(s.text for s in bank), "utf-8")
    options = ("--text", text, "--gold", parc / "sents-hld.gr")
    relations = bench.json("english", "evaluate", "fstructures", *options)
    yield f"""[`evaluate fstructures`](evaluation.md#f-structures) from text, on
        {found["sentences"]} sentences of PARC 700. The mapping to PARC's scheme was written with
        half of them in view,
        so expect two points less on others. The published figures are for the other 560."""
    rows = [
        ["PARC triples", *prf(found["all"]), "83.17; XLE 80.55"],
        ["PARC, preds only", *prf(found["preds_only"]), ""],
        ["DepBank's arguments", *prf(relations["all"]), ""],
    ]
    yield table("gold | P | R | F | published F", rows)
    masc, roles = bench.english / "masc", bench.english / "masc-propbank"
    found = bench.json("english", "evaluate", "propbank", masc, "--gold", roles)
    yield f"""On MASC's trees, [`evaluate propbank`](evaluation.md#propbank) gives a precision of
        {percent(found["precision"])} for {found["arguments"]:,} arguments and a recall of
        {percent(found["recall"])} for {found["roles"]:,} roles."""
    yield from _stripped(bench)
    yield from _across_schemes(bench)


def _stripped(bench: Bench) -> Iterator[str]:
    yield """With part of the annotation stripped, this share of verbs keeps exactly its frame and
        voice. The classifier's obliques are wider than -CLR, and each of those counts as a change.
        The rules were developed on these corpora, and the classifier on most of `masc`."""
    rows = []
    for name, stripping in fallback.STRIPPINGS.items():
        sources = (lfgcore.read(bench.english / c, language="english") for c in ("wsj", "masc"))
        counts = (fallback.unchanged(trees, "english", "clr", *stripping) for trees in sources)
        rows.append([name, *(percent(same / total) for same, total in counts)])
    yield table("trees | `wsj` | `masc`", rows)


def _across_schemes(bench: Bench) -> Iterator[str]:
    same = [agrees for _, agrees, _ in ud_agreement.comparisons(bench.corpora)]
    yield f"""Spanish: on the sentences that `cess` shares with UD AnCora, {sum(same)} of UD's
        {len(same)} bare nominal subjects and objects get the same function
        ({percent(sum(same) / len(same))}%)."""
    trees = lfgcore.read(str(files("lfg_chinese_ctb") / "sample.fid"), language="chinese")
    kept, total = fallback.unchanged(trees, "chinese", "auto", "auto", *fallback.ALL)
    yield f"""Chinese: in the model-labelled sample, on which the rules were developed, {kept} of
        {total} verbs keep their frame without function tags and empty elements. The licensed
        treebank has not been measured."""
    same = [tree == graph for tree, graph, _ in gum_agreement.comparisons(bench.corpora)]
    yield f"""Of GUM's {len(same):,} verbs, {percent(sum(same) / len(same))}% have the same of
        `subj`, `obj`, `comp` and `xcomp` from its dependencies as from its constituent trees."""
