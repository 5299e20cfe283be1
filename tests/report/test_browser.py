"""The lexicon browser, in Chromium."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

HOSTILE = "</script><img/src=x/onerror=document.title=1><!--"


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
def visit(browser, lfg, lexicon_file, tmp_path):
    """Opens a report, and afterwards checks that it raised no error and asked for nothing."""
    faults, page = [], browser.new_page()
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: faults.append(message.text))
    page.on("request", lambda request: "report.html" in request.url or faults.append(request.url))

    def visit(fragment="", lexicon=lexicon_file, options=()):
        lfg("report", lexicon, "-o", tmp_path / "report.html", *options)
        page.goto((tmp_path / "report.html").as_uri() + fragment)
        return page

    yield visit
    page.close()
    assert not faults


def test_overview(visit):
    page = visit()
    expect(page.locator(".entry code").first).to_have_text("[subj,obj]")
    expect(page.get_by_role("img", name="Accession")).to_have_count(2)


def test_a_link_opens_its_lemma(visit):
    page = visit("#lemma=accept")
    first = page.locator(".active .entry").first
    expect(first.locator(".line")).to_have_text("[subj,obj]0.500 0.19–0.81 · 3")
    expect(first.locator("mark").first).to_contain_text("accept")
    expect(first.locator(".example").first.locator("sub")).to_have_text(["subj", "obj"])
    expect(page.locator(".passive .entry code")).to_have_text(["[subj]"])
    expect(page.locator(".active dl")).to_contain_text("criticism")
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
    page = visit("#lemma=sing", tmp_path / "x.db", ("--title", "<b>$x"))
    expect(page.locator(".argument")).to_have_text(HOSTILE)
    expect(page.locator("h1")).to_have_text("<b>$x")
    expect(page.locator("img")).to_have_count(0)


def test_without_examples_no_sentence_is_in_the_file(visit):
    assert "criticism\\t calmly" in visit().content()
    assert (
        "criticism\\t calmly"
        not in visit("#lemma=accept", options=["--no-examples"]).reload().text()
    )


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
    expect(page.locator("main dl")).to_contain_text("rely [on maps]")


def test_a_phone_starts_with_the_content(visit):
    page = visit("#lemma=accept")
    page.set_viewport_size({"width": 360, "height": 700})
    expect(page.locator(".active .entry").first).to_be_in_viewport()
