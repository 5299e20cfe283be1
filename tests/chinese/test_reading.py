import json
import re

import pytest
from rich.cells import cell_len

TREE = """( (IP (NP-PN-SBJ (NR 一凡))
      (VP (VV 买) (NP-OBJ (PU （) (NN 茶) (PU ）) (PU <) (PU >)))
      (PU 。)) )"""
TOKENS = ["一凡", "买", "（", "茶", "）", "<", ">", "。"]
ONE_LINE = " ".join(TREE.split())


def analyses(lfg, tmp_path, text, codec="utf-8"):
    (tmp_path / "a.fid").write_bytes(text.encode(codec))
    done = lfg("chinese", "annotate", tmp_path, "--format", "jsonl")
    return [json.loads(line) for line in done.stdout.splitlines()], done.stderr


@pytest.mark.parametrize("codec", ["utf-8", "gb18030"])
@pytest.mark.parametrize(
    ("text", "ids"),
    [
        (
            f"<DOC>\n<DOCID>X.1</DOCID>\n<HEADLINE>\n<S ID=7>\n{TREE}\n</S>\n</HEADLINE>\n"
            f"(记者 某某\n<P>\n<S ID=8>\n{TREE}\n</S>\n(完)\n</P>",
            ["7", "8"],
        ),
        (f'<segment id="3" start=1.5>\n{TREE}\n{TREE}\n</segment>', ["3", "3.2"]),
        (f"<msg id=s1m1>\n好 :(\n<su id=p1su1>\n{TREE}\n<su id=p1su2>{TREE}", ["p1su1", "p1su2"]),
        (f"<S ID=1>{ONE_LINE}</S><S ID=2>{ONE_LINE}</S>", ["1", "2"]),
        (f"{TREE.replace('( (', '(TOP (')}\n\n" * 2, ["a_1", "a_2"]),
        (f"<句子><原文>一凡(男)买茶</原文><句法>{ONE_LINE}</句法></句子>\n" * 2, ["a_1", "a_2"]),
    ],
)
def test_every_release_reads_alike(lfg, tmp_path, text, ids, codec):
    found, warnings = analyses(lfg, tmp_path, text, codec)
    assert re.fullmatch(r"read as: (XML|brackets) \(1 file\)\n", warnings)
    assert [sentence["id"] for sentence in found] == ids
    for sentence in found:
        assert sentence["tokens"] == TOKENS
        assert sentence["predicates"][0]["frame"] == "[subj,obj]"


def test_a_line_of_gb18030_that_could_be_utf8(lfg, tmp_path):
    text = "( (IP (NP-SBJ (PN 我们))\n  (VP (VV 买)\n   (QP-OBJ (CD 一)))) )"
    assert "一".encode("gb18030").decode()
    assert analyses(lfg, tmp_path, text, "gb18030")[0][0]["tokens"] == ["我们", "买", "一"]


@pytest.mark.parametrize(
    "tree",
    [
        "(IP (NP 我) (VP (VV 买) (NP 茶)))",
        "(IP (NP (PN 我)) (VP 买 (NP (NN 茶))))",
        "(IP (NP (PN 我)) (VP (VV 买) (NP (PU () (JJ 红) 茶 (PU )))))",
    ],
)
def test_slips_of_derived_treebanks(lfg, tmp_path, tree):
    (sentence,), _ = analyses(lfg, tmp_path, tree)
    (verb,) = [p for p in sentence["predicates"] if p["pos"] == "V"]
    heads = [sentence["tokens"][argument["tokens"][0] - 1] for argument in verb["args"]]
    assert (verb["lemma"], verb["frame"], heads) == ("买", "[subj,obj]", ["我", "茶"])


def test_a_broken_tree_keeps_its_line_and_its_neighbours(lfg, tmp_path):
    text = "".join(f"<S ID={n}>\n{tree}\n</S>\n" for n, tree in enumerate([TREE, TREE[:-1], TREE]))
    found, warnings = analyses(lfg, tmp_path, text)
    assert [sentence["status"] for sentence in found] == ["connected", "error", "connected"]
    assert "a.fid:7: unbalanced" in warnings


def test_unknown_labels_are_counted_and_reported(lfg):
    done = lfg(
        "chinese", "coverage", "-", "--json", stdin="(IP (ZP (QQ 甲)) (VP-XYZ (VV 来)))\n" * 2
    )
    assert json.loads(done.stdout)["unknown_labels"] == {"-XYZ": 2, "QQ": 2, "ZP": 2}
    assert "labels that chinese does not know: QQ (2)" in done.stderr


def test_columns_line_up(lfg, tmp_path):
    lines = lfg("chinese", "annotate", "-", "--format", "equations", stdin=TREE).stdout.splitlines()
    assert len({cell_len(line[: line.index("↑pred")]) for line in lines if "↑pred" in line}) == 1
    lfg("chinese", "demo", "-o", tmp_path / "zh.db")
    rows = lfg("show", tmp_path / "zh.db", "放").stdout.splitlines()
    assert len({cell_len(row[: row.index(" 0.")]) for row in rows if " 0." in row}) == 1
