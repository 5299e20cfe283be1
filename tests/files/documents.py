"""One small text in every format that is read. Each stands for PLAIN."""

import io
import json
import zipfile

PLAIN = ["She sold the boat .", "We do n't rely on the ferry ."]
ONE, TWO = "She sold the boat.", "We don't rely on the ferry."
TAGGED = [
    "She/PRP sold/VBD the/DT boat/NN ./.",
    "We/PRP do/VBP n't/RB rely/VB on/IN the/DT ferry/NN ./.",
]
COLUMNS = [line.replace(" ", "\n").replace("/", "\t") for line in TAGGED]


def zipped(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return packed.getvalue()


def word(*paragraphs):
    body = "".join(
        f"<w:p><w:r><w:t>{text[:6]}</w:t></w:r><w:r><w:t>{text[6:]}</w:t></w:r></w:p>"
        for text in paragraphs
    )
    space = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
    return zipped(
        {"word/document.xml": f"<w:document {space}><w:body>{body}</w:body></w:document>"}
    )


def book(first, second):
    page = '<?xml version="1.0"?><html><title>Run away</title><body><p>{}</p></body></html>'
    return zipped(
        {
            "META-INF/container.xml": '<container><rootfile full-path="in/b.opf"/></container>',
            "in/b.opf": '<package><item id="z" href="z%201.xhtml"/><item id="a" href="a.xhtml"/>'
            '<itemref idref="z"/><itemref idref="a"/></package>',
            "in/z 1.xhtml": page.format(first),
            "in/a.xhtml": page.format(second),
        }
    )


TEXTS = {
    "a.jsonl": "".join(json.dumps({"id": "x y z", "text": text}) + "\n" for text in (ONE, TWO)),
    "nested.json": json.dumps({"data": [{"post": {"body": t}} for t in (ONE, TWO)]}, indent=1),
    "unusual.json": json.dumps([{"n": "1", "story": ONE}, {"n": "2", "story": TWO}]),
    "a.csv": f'id,text,label\n1,"{ONE}",good\n2,"{TWO}",bad\n',
    "titled.csv": f"Reviews\nSource: ours\n\nid;Text\n1;{ONE}\n2;{TWO}\n",
    "comment.jsonl": "# our texts\n" + "".join(json.dumps({"text": t}) + "\n" for t in (ONE, TWO)),
    "semicolons.csv": f"Nr;Satz\n1;{ONE}\n2;{TWO}\n",
    "headless.tsv": f"a\t{ONE}\nb\t{TWO}\n",
    "leipzig.txt": f"1\t{ONE}\n2\t{TWO}\n",
    "a.html": "<!DOCTYPE html><title>Run away</title><script>if (a < b) go()</script>\n"
    "<nav>Go home</nav><p>She <b>sold</b>\nthe boat.<p>We don&rsquo;t rely on the ferry.",
    "a.md": "---\ntitle: Run away\n---\nShe **sold** the [boat](http://example.org).\n\n"
    "```\nreturn open(x)\n```\n\n- We don't _rely_ on the ferry.\n",
    "tei.xml": f"<TEI><teiHeader><p>Run away</p></teiHeader><p>{ONE}</p><p>{TWO}</p></TEI>",
    "spoken.xml": '<text id="S1">\n<u who="S1">She <pause dur="short"/> <trunc>so</trunc> sold '
    f'the boat.</u>\n<u who="S2">{TWO}</u>\n</text>',
    "a.srt": "1\n00:00:01,000 --> 00:00:02,000\n[door slams]\n<i>She sold</i>\n\n"
    f"2\n00:00:02,100 --> 00:00:03,000\nthe boat.\n- TOM: {TWO}\n",
    "a.vtt": f"WEBVTT\n\n00:01.000 --> 00:02.000\n<v Ann>{ONE}\n\n00:03.000 --> 00:04.000\n{TWO}\n",
    "a.cha": "@UTF8\n@Begin\n*CHI:\t<She bought> [//] She &-um sold (th)e boat . \x151_2\x15\n"
    "%com:\tshe throws\n\tthe spoon\n*MOT:\tWe dunt [: don't] rely [*] on\n\tthe ferry@c +...\n",
    "tagged.txt": "\n".join(TAGGED),
    "claws.txt": "\n".join(TAGGED).replace("/", "_"),
    "a.vrt": '<doc id="1">\n' + "".join(f"<s>\n{rows}\n</s>\n" for rows in COLUMNS) + "</doc>",
    "treetagger.txt": "\n".join(COLUMNS),
    "gutenberg.txt": "The Project Gutenberg eBook of A Tale\n\nYou may copy it.\n\n*** START OF "
    f"THE PROJECT GUTENBERG EBOOK A\nTALE ***\n\nShe _sold_ the boat.\n\n{TWO}\n\n"
    "*** END OF THE PROJECT GUTENBERG EBOOK A TALE ***\n\nYou must comply.\n",
    "entities.txt": f"{ONE}<br /><br />We don&amp;#39;t rely on the ferry.",
    "accent.txt": f"{ONE} We don´t rely on the ferry.",
}
FILES = {name: text.encode() for name, text in TEXTS.items()}
FILES |= {"a.docx": word(ONE, TWO), "a.epub": book(ONE, TWO)}
FILES["both.zip"] = zipped({"1.docx": word(ONE), "2.txt": TWO})
