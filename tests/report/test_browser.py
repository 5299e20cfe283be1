"""The lexicon browser, in Chromium."""

import csv
import os
import shutil
import sqlite3
from contextlib import closing
from unittest.mock import patch

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

import lfgcore

HOSTILE = "</script><img/src=x/onerror=document.title=1><!--"
_VERBS = "run give take think leave left wind wound see saw find found".split()
_SERIOUS = ("serious", "critical")


@pytest.fixture(scope="module")
def browser():
    found = next(
        filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
    )
    if not found and not os.environ.get("CI"):
        pytest.skip("Chromium is not on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found)


@pytest.fixture
def tab(browser):
    """A page, which must raise no error and ask for nothing but reports."""
    faults, page = [], browser.new_page()
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: faults.append(message.text))
    page.on("request", lambda request: "report.html" in request.url or faults.append(request.url))
    yield page
    page.close()
    assert not faults


@pytest.fixture
def visit(tab, lexicon_file, tmp_path):
    def visit(fragment="", lexicon=lexicon_file, **options):
        lfgcore.browser(lexicon, tmp_path / "report.html", **options)
        tab.goto((tmp_path / "report.html").as_uri() + fragment)
        return tab

    return visit


@pytest.fixture(scope="module")
def reference_file(tmp_path_factory):
    """The page of a few verbs of the English reference lexicon, compressed as a large one is."""
    folder = tmp_path_factory.mktemp("reference")
    with lfgcore.Lexicon.open("english") as lexicon:
        verbs = [*list(lexicon.lemmas("V"))[60:90], *_VERBS]
        lexicon.save(folder / "a.db")
    with closing(sqlite3.connect(folder / "a.db")) as db, db:
        db.execute(f"DELETE FROM entries WHERE lemma NOT IN ({','.join('?' * len(verbs))})", verbs)
        db.execute("DELETE FROM examples WHERE entry NOT IN (SELECT id FROM entries)")
    with patch("lfgcore.report.browser._PACKED_FROM", 0):
        lfgcore.browser(folder / "a.db", folder / "report.html")
    return folder / "report.html"


@pytest.fixture
def reference(tab, reference_file):
    """Opens the English reference lexicon."""

    def reference(fragment=""):
        tab.goto(reference_file.as_uri() + fragment)
        expect(tab.locator("h2")).to_be_visible(timeout=30_000)
        return tab

    return reference


@pytest.fixture(scope="module")
def german(conllu, tmp_path_factory):
    sentences = [
        "Sie sie PRON 2 nsubj; kündigt kündigen VERB 0 root; an an ADP 4 case;"
        "Bord Bord NOUN 2 obl; Regen Regen NOUN 2 obj Case=Acc; an an ADP 2 compound:prt;"
        ". . PUNCT 2 punct",
        "Er er PRON 2 nsubj; kündigt kündigen VERB 0 root",
        "Er er PRON 2 nsubj; freut freuen VERB 0 root; sich sich PRON 2 expl:pv Reflex=Yes",
        "Das das PRON 2 nsubj; freut freuen VERB 0 root; Ute Ute PROPN 2 obj Case=Acc",
    ]
    path = tmp_path_factory.mktemp("german") / "a.conllu"
    path.write_text("\n".join(map(conllu, sentences)), "utf-8")
    return lfgcore.extract(path, "german")


def look_up(page, typed, box="Lemma"):
    page.get_by_label(box, exact=True).fill(typed)
    page.keyboard.press("Enter")


def saved(page, button="Download as CSV"):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return list(csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines()))


def test_overview(visit):
    page = visit()
    expect(page.locator(".entry code").first).to_have_text("[subj,obj]")
    expect(page.get_by_role("img", name="Accession")).to_have_count(2)


def test_a_link_opens_its_lemma(visit):
    page = visit("#lemma=accept")
    first = page.locator(".active .entry").first
    expect(first.locator(".line")).to_have_text("[subj,obj] accept something0.500 0.19–0.81 · 3")
    expect(first.locator("mark").first).to_contain_text("accept")
    expect(first.locator(".example").first.locator("sub")).to_have_text(["subj", "obj"])
    expect(page.locator(".passive .entry code")).to_have_text(["[subj]"])
    expect(page.locator("#sketch")).to_contain_text("criticism")
    assert (
        page.locator(".active").bounding_box()["y"] == page.locator(".passive").bounding_box()["y"]
    )


def test_threshold_and_view(visit):
    page = visit("#lemma=accept")
    page.get_by_label("View").select_option("categories")
    expect(page.locator(".active code").first).to_have_text("[n,n]")
    page.get_by_role("slider").fill("20")
    expect(page.locator(".entry")).to_have_count(1)


def test_by_keyboard_alone(visit):
    page = visit()
    page.keyboard.press("/")
    page.keyboard.type("gave")
    page.keyboard.press("Enter")
    expect(page.locator("h2")).to_contain_text("give")
    page.keyboard.press("/")
    page.keyboard.press("Backspace")
    page.keyboard.press("Tab")
    page.keyboard.type("obl:on")
    expect(page.locator("#results bdi").first).to_have_text("rely")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("h2")).to_contain_text("rely")
    page.go_back()
    expect(page.locator("h2")).to_contain_text("give")


def test_chinese_on_a_phone(visit, lfg, tmp_path):
    lfg("chinese", "demo", "-o", tmp_path / "zh.db")
    page = visit(lexicon=tmp_path / "zh.db")
    page.set_viewport_size({"width": 360, "height": 700})
    page.get_by_label("Lemma").fill("买")
    page.locator("#results a").first.click()
    expect(page.locator("mark").first).to_have_text("买")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_corpus_text_stays_text(visit, lfg, tmp_path):
    tree = f"(S (NP-SBJ (NN {HOSTILE})) (VP (VBD sang)))"
    lfg("english", "extract", "-", "-o", tmp_path / "x.db", stdin=tree)
    page = visit("#lemma=sing", tmp_path / "x.db", title="<b>$x")
    expect(page.locator(".argument")).to_have_text(HOSTILE)
    expect(page.locator("#sketch td bdi")).to_have_text(HOSTILE)
    expect(page.locator("h1")).to_have_text("<b>$x")
    expect(page.locator("img")).to_have_count(0)


def test_without_examples_no_sentence_is_in_the_file(visit):
    assert "criticism\\t calmly" in visit().content()
    assert "criticism\\t calmly" not in visit("#lemma=accept", examples=False).reload().text()


def test_a_concordance_is_paged_and_can_be_saved(visit, lfg, tmp_path):
    trees = "".join(f"(S (NP-SBJ (NN ={n})) (VP (VBD sang)))" for n in range(30))
    (tmp_path / "songs.mrg").write_text(trees)
    lfg("english", "extract", tmp_path / "songs.mrg", "--keep-uses", "-o", tmp_path / "x.db")
    page = visit("#lemma=sing", tmp_path / "x.db")
    page.get_by_role("link", name="Concordance (30)").click()
    expect(page.locator(".use")).to_have_count(25)
    expect(page.locator(".use .source").first).to_contain_text("songs.mrg: songs_")
    page.get_by_role("link", name="Next").click()
    expect(page.locator(".use")).to_have_count(5)
    with page.expect_download() as saved:
        page.get_by_role("button", name="Download as CSV").click()
    _, *lines = saved.value.path().read_text(encoding="utf-8-sig").splitlines()
    assert len(lines) == 30
    assert all(",\"'=" in line for line in lines)


def test_a_frame_lists_its_verbs_and_the_key_explains_it(visit):
    page = visit("#lemma=rely")
    page.get_by_role("link", name="[subj,obl:on]").first.click()
    expect(page.locator("main .entry bdi").first).to_have_text("rely")
    page.get_by_role("link", name="Key", exact=True).click()
    expect(page.locator("main dl").first).to_contain_text("rely [on maps]")


def test_a_phone_starts_with_the_content(visit):
    page = visit("#lemma=accept")
    page.set_viewport_size({"width": 360, "height": 700})
    expect(page.locator(".active .entry").first).to_be_in_viewport()


def test_verbs_are_ranked_by_their_share_of_a_frame(reference):
    page = reference()
    look_up(page, "comp(that)", "Frame")
    page.get_by_label("Least uses").fill("500")
    page.keyboard.press("Enter")
    rows = [row for row in saved(page) if row["voice"] == "active"]
    with lfgcore.Lexicon.open("english") as lexicon:
        entries = lexicon.entries(
            rows[0]["lemma"], pos="V", voice="active", view=lfgcore.View(detail="clauses")
        )
        assert int(rows[0]["count"]) == sum(e.count for e in entries if ",comp(that)" in e.frame)
    assert min(int(row["uses"]) for row in rows) >= 500
    shares = [float(row["share"]) for row in rows]
    assert shares == sorted(shares, reverse=True)
    expect(page.locator(".active .entry bdi").first).to_have_text(rows[0]["lemma"])


def test_a_verb_has_its_frames_by_genre(reference):
    page = reference("#lemma=run")
    commonest = str(next(lfgcore.Lexicon.open("english").entries("run", pos="V")))
    entries = lfgcore.Lexicon.open("english:fiction").entries("run", pos="V")
    entry = next(own for own in entries if str(own) == commonest)
    cells = page.locator("#fields tr", has_text="fiction").locator("td")
    assert cells.all_inner_texts()[:3] == ["fiction", f"{entry.uses:,}", f"{entry.probability:.2f}"]


def test_a_verb_has_its_frames_by_any_field(visit, tmp_path):
    (tmp_path / "a.mrg").write_text("(S (NP-SBJ (PRP we)) (VP (VBD sang)))")
    (tmp_path / "b.mrg").write_text("(S (NP-SBJ (PRP we)) (VP (VBP sing) (NP (NNS songs))))")
    (tmp_path / "meta.csv").write_text("file,age\na.mrg,young\nb.mrg,old\n")
    lexicon = lfgcore.extract([*tmp_path.glob("*.mrg")], "english", meta=tmp_path / "meta.csv")
    page = visit("#lemma=sing", lexicon)
    expect(page.locator("#fields tbody bdi")).to_have_text(["old", "young"])
    page.locator("#fields select").select_option("tense")
    rows = saved(page, "Download this table")
    assert [(row["tense"], row["frame"]) for row in rows if row["count"] == "1"] == [
        ("past", "[subj]"), ("present", "[subj,obj]"),
    ]  # fmt: skip
    page = visit("#lemma=sing", lexicon, where="age=old")
    page.reload()
    expect(page.locator(".example")).to_contain_text(["songs"])
    assert "sang" not in page.locator("#sentences").text_content()


def test_a_verb_is_found_with_its_particle(reference):
    page = reference()
    look_up(page, "gave up")
    expect(page.locator("h2 bdi").first).to_have_text("give up", timeout=30_000)
    assert all("up" in frame for frame in page.locator(".entry code").all_inner_texts())
    expect(page.locator(".example").first.locator("mark").last).to_have_text("up")


@pytest.mark.parametrize(
    ("typed", "title", "plain", "marks"),
    [
        ("sich freuen", "freuen refl", "sich freuen", ["freut"]),
        ("kündigt an", "ankündigen", "etwas ankündigen", ["kündigt", "an"]),
        ("kündigt", "kündigen", "kündigen", ["kündigt"]),
    ],
)
def test_german_verbs_are_found_as_they_are_written(visit, german, typed, title, plain, marks):
    page = visit(lexicon=german)
    look_up(page, typed)
    expect(page.locator("h2 bdi").first).to_have_text(title)
    expect(page.locator(".plain")).to_have_text([plain])
    expect(page.locator("mark")).to_have_text(marks)


def test_a_form_opens_its_commonest_verb_and_offers_the_other(reference):
    page = reference("#lemma=run")
    for typed, verb in {"left": "leave", "wound": "wind", "saw": "see", "found": "find"}.items():
        look_up(page, typed)
        expect(page.locator("h2 bdi")).to_have_text(verb)
        expect(page.locator("#offers a bdi").first).to_have_text(typed)
    page.locator("#offers a").first.click()
    expect(page.locator("h2 bdi")).to_have_text("found")


def test_a_copied_link_keeps_the_settings(visit):
    page = visit("#lemma=accept")
    page.get_by_label("View").select_option("categories")
    page.get_by_label("Class").select_option("V")
    page.get_by_role("slider").fill("20")
    shown, address = page.locator("main").inner_text(), page.url
    page.goto("about:blank")
    page.goto(address)
    assert page.locator("main").inner_text() == shown
    expect(page.get_by_label("Class")).to_have_value("V")
    expect(page.locator(".entry code")).to_have_text(["[n,n]"])


def test_a_frame_has_its_voices_apart(visit):
    page = visit("#frame=[subj]")
    assert "post" in page.locator(".passive bdi").all_inner_texts()
    assert "post" not in page.locator(".active bdi").all_inner_texts()


@pytest.mark.parametrize("width", [1280, 360])
def test_going_back_finds_the_same_place(reference, width):
    page = reference("#frame=obj")
    page.set_viewport_size({"width": width, "height": 600})
    (link := page.locator(".active .entry a").nth(20)).scroll_into_view_if_needed()
    place = link.bounding_box()
    link.click()
    expect(page.locator("#sketch")).to_be_visible(timeout=30_000)
    page.go_back()
    expect(link).to_be_in_viewport()
    assert link.bounding_box() == place


def test_paths_start_at_the_corpus(visit, tmp_path):
    for name in ("old", "new"):
        (folder := tmp_path / "private" / name).mkdir(parents=True)
        (folder / "a.mrg").write_text(f"(S (NP-SBJ (NN {name})) (VP (VBD sang)))")
    page = visit("#lemma=sing", lfgcore.extract(tmp_path / "private", "english", keep_uses=True))
    assert "private" not in page.content()
    page.get_by_role("link", name="Concordance").click()
    assert sorted(row["source"] for row in saved(page)) == ["new/a.mrg: a_1", "old/a.mrg: a_1"]


@pytest.mark.parametrize("keep_uses", [True, False])
def test_a_concordance_has_both_uses_of_a_sentence(visit, tmp_path, keep_uses):
    clause = "(S (NP-SBJ (PRP we)) (VP (VBD gave) (NP (NN hope)) (PRT (RP up))))"
    (tmp_path / "a.mrg").write_text(f"(S {clause} (CC and) {clause})")
    page = visit("#lemma=give", lfgcore.extract(tmp_path / "a.mrg", "english", keep_uses=keep_uses))
    page.get_by_role("link", name="Concordance (2)").click()
    expect(page.locator(".use mark")).to_have_text(["gave", "up"] * 2)


def test_a_common_verb_fits_two_screens(reference):
    page = reference("#lemma=take")
    page.set_viewport_size({"width": 1280, "height": 800})
    sketch = page.locator("#sketch").bounding_box()
    assert sketch["y"] + sketch["height"] < 1600
    page.get_by_role("button", name="Show all").click()
    assert page.locator(".entry").count() > 200


def test_a_skip_link_and_controls_within_reach(visit):
    page = visit("#lemma=accept")
    page.keyboard.press("Tab")
    expect(page.get_by_role("link", name="Skip")).to_be_in_viewport()
    page.keyboard.press("Enter")
    expect(page.locator("main")).to_be_focused()
    expect(page.locator("h2")).to_contain_text("accept")
    page.set_viewport_size({"width": 360, "height": 700})
    for name in ("View", "Class", "Lemma", "Frame"):
        assert page.get_by_label(name).first.bounding_box()["y"] < 200


def test_a_head_leads_to_its_sentences_and_to_its_own_verbs(visit):
    page = visit("#lemma=accept")
    page.get_by_role("link", name="of accept with criticism").click()
    expect(page.locator(".use .argument")).to_have_text(["criticism"])
    page.go_back()
    page.get_by_role("link", name="criticism", exact=True).click()
    expect(page.locator("#sketch td bdi")).to_have_text(["accept"])


def test_two_verbs_side_by_side(visit):
    page = visit("#lemma=accept")
    look_up(page, "gave", "Compare with")
    expect(page.locator("h2")).to_have_text("accept and give")
    expect(page.locator(".pairs .card").first).to_contain_text("criticism")


@pytest.mark.parametrize(("width", "scheme", "pages"), [(1280, "light", 7), (360, "dark", 3)])
def test_axe_finds_no_serious_fault(visit, sample, width, scheme, pages):
    page = visit(lexicon=lfgcore.extract(sample, "english", keep_uses=True))
    page.set_viewport_size({"width": width, "height": 700})
    page.emulate_media(color_scheme=scheme)
    page.evaluate(Axe().axe_script)
    for fragment in (
        "lemma=accept", "lemma=accept&voice=active&frame=[subj,obj]", "lemma=accept&against=give",
        "", "key", "lemma=criticism", "frame=obj",
    )[:pages]:  # fmt: skip
        page.goto(f"{page.url.partition('#')[0]}#{fragment}")
        faults = page.evaluate("axe.run({resultTypes: ['violations']})")["violations"]
        assert not [(f["id"], f["nodes"][0]["html"]) for f in faults if f["impact"] in _SERIOUS]
        assert page.evaluate("document.documentElement.scrollWidth") <= width
