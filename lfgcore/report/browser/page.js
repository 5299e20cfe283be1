"use strict";
// Text reaches the page only as text nodes: nothing here parses markup.
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const CLASSES = { V: "verb", AUX: "auxiliary", N: "noun", A: "adjective", ADV: "adverb", P: "preposition" };
const PAGE = 100;
const LINES = 25; // of a concordance, on one page
const title = document.title;
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const number = (value) => Math.round(value).toLocaleString("en");
const counted = (value, noun) => `${number(value)} ${value === 1 ? noun : plural(noun)}`;
const plural = (noun) => (noun.endsWith("y") ? `${noun.slice(0, -1)}ies` : `${noun}s`);
const sum = (values) => values.reduce((a, b) => a + b, 0);

const words = data.words
  .map(([lemma, pos, rows, heads, spread]) => (
    { lemma, pos, rows, heads, spread, key: plain(lemma), uses: sum(rows.map((row) => row[2])) }))
  .sort((a, b) => (b.pos === "V") - (a.pos === "V") || b.uses - a.uses);

// The sentences are most of the file, so they are read only when they are first needed.
let stored;
function corpus() {
  if (stored === undefined) stored = JSON.parse(byId("sentences").textContent);
  return stored;
}
const usesOf = (entry) => entry.rows.flatMap((row) => corpus()?.uses[row] || []);

function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const frames = () => data.views[byId("view").selectedIndex][1];
const threshold = () => byId("threshold").value / 100;
const address = () => new URLSearchParams(location.hash.slice(1));
const link = (parts) => `#${new URLSearchParams(parts)}`;

/** A word's rows, added up by voice and by the frame as the view writes it. */
function entries(word, written = frames()) {
  const found = new Map();
  for (const [frame, passive, count, row] of word.rows) {
    const key = passive + written[frame];
    if (!found.has(key)) found.set(key, { frame: written[frame], passive, count: 0, rows: [] });
    found.get(key).count += count;
    found.get(key).rows.push(row);
  }
  return [...found.values()].sort((a, b) => b.count - a.count);
}

function wilson(share, total) {
  const z = 1.959964;
  const middle = share + z * z / (2 * total);
  const spread = z * Math.sqrt(share * (1 - share) / total + z * z / (4 * total * total));
  return [-spread, spread].map((side) => Math.min(1, Math.max(0, (middle + side) / (1 + z * z / total))));
}

// Search

/** "[subj,obj]" is one whole frame. "obj obl:on" is any frame with those slots. */
function frameTest(query) {
  const whole = query.replace(/\s/g, "");
  if (/^\[.*\]$/.test(whole)) return (frame) => frame.toLowerCase() === whole;
  const wanted = query.split(/[\s,[\]]+/).filter(Boolean);
  const fits = (slot, part) => slot.startsWith(part) && /^($|[:(=])/.test(slot.slice(part.length));
  return (frame) => {
    const slots = frame.toLowerCase().slice(1, -1).split(",");
    return wanted.every((part) => slots.some((slot) => fits(slot, part)));
  };
}

/** Those of the words that have such a frame, each with the count of those uses. */
function withFrame(some, query) {
  const test = frameTest(query.toLowerCase());
  const own = frames().map(test);
  const fitting = own.includes(true) ? own : data.views[0][1].map(test);
  const least = threshold();
  return some.map((word) => ({ word, count: sum(word.rows.map((row) => (fitting[row[0]] ? row[2] : 0))) }))
    .filter(({ word, count }) => count && count / word.uses >= least);
}

function matches() {
  const typed = plain(byId("lemma").value.trim());
  const query = byId("frame").value.trim().toLowerCase();
  const pos = byId("pos").value;
  const lemmas = new Set(data.forms.filter(([form]) => typed && plain(form) === typed).map((pair) => pair[1]));
  const rank = (word) => (word.key === typed ? 0 : lemmas.has(word.lemma) ? 1 : word.key.startsWith(typed) ? 2 : 3);
  const named = words.filter((word) => (!pos || word.pos === pos) && (word.key.includes(typed) || lemmas.has(word.lemma)));
  const found = query ? withFrame(named, query) : named.map((word) => ({ word, count: word.uses }));
  return found.sort((a, b) => rank(a.word) - rank(b.word)
    || (b.word.pos === "V") - (a.word.pos === "V") || b.count - a.count);
}

function showResults(shown = PAGE) {
  const found = matches();
  const byFrame = byId("frame").value.trim();
  const items = found.slice(0, shown).map(({ word, count }) => make("li", {},
    make("a", { href: link({ lemma: word.lemma }) }, make("bdi", {}, word.lemma),
      make("small", {}, `${word.pos} · ${number(count)}${byFrame ? ` of ${number(word.uses)}` : ""}`))));
  if (found.length > shown) {
    const onclick = () => {
      showResults(shown + 5 * PAGE);
      byId("results").children[shown].firstChild.focus();
    };
    items.push(make("li", {}, make("button", { onclick }, "Show more")));
  }
  byId("results").replaceChildren(...items);
  document.body.classList.toggle("searching", Boolean(byFrame || byId("lemma").value));
  byId("found").textContent = found.length ? counted(found.length, "word") : "No word matches";
}

// A lemma

/** The words from one position up to another, with the predicate and the arguments' heads marked. */
function marked([sentence, predicate, args], from = 1, to = Infinity) {
  return corpus().texts[sentence][1].split("\t").flatMap((piece, at) => {
    if (at + 1 < from || at + 1 >= to) return [];
    const functions = args.filter(([, tokens]) => tokens.includes(at + 1)).map((pair) => pair[0]);
    const [space, token] = piece.startsWith(" ") ? [" ", piece.slice(1)] : ["", piece];
    if (at + 1 === predicate) return [space, make("mark", {}, token)];
    if (!functions.length) return [piece];
    return [space, make("span", { className: "argument" }, token), make("sub", {}, functions.join(" "))];
  });
}

const source = (use) => make("small", { className: "source" }, corpus().texts[use[0]][0]);
const example = (use) => make("p", { className: "example", dir: "auto" }, ...marked(use), " ", source(use));
const frameLink = (frame) => make("a", { href: link({ frame }), title: "Words with this frame" }, make("code", {}, frame));

/** Every bar has the same scale, from 0 to 1. */
function bar(label, count, total) {
  const share = count / total;
  const [low, high] = wilson(share, total);
  const filled = make("div", { className: "bar" });
  const interval = make("div", { className: "interval" });
  filled.style.width = `${100 * share}%`;
  interval.style.left = `${100 * low}%`;
  interval.style.width = `${100 * (high - low)}%`;
  return make("div", { className: "entry" },
    make("div", { className: "line" }, label,
      make("span", { className: "figures" }, make("b", {}, share.toFixed(3)), " ",
        make("small", {}, `${low.toFixed(2)}–${high.toFixed(2)} · ${number(count)}`))),
    make("div", { className: "track" }, filled, interval));
}

/** A cell that starts like a formula gets an apostrophe, so that a spreadsheet keeps it as text. */
function download(name, rows) {
  const cell = (value) => `"${String(value).replace(/^[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
  const onclick = () => {
    const text = rows().map((row) => `${row.map(cell).join(",")}\n`).join("");
    const href = URL.createObjectURL(new Blob(["\ufeff", text], { type: "text/csv" }));
    make("a", { href, download: `${name}.csv` }).click();
  };
  return make("button", { onclick }, "Download as CSV");
}

/** The part of a long list that the address asks for, and the links to the parts beside it. */
function paged(items, size) {
  const last = Math.max(1, Math.ceil(items.length / size));
  const page = Math.min(last, Math.max(1, Number.parseInt(address().get("page"), 10) || 1));
  const to = (other, text) => (other < 1 || other > last ? ""
    : make("a", { href: link({ ...Object.fromEntries(address()), page: other }) }, text));
  const links = make("p", { className: "pages" }, to(page - 1, "Previous"), `Page ${page} of ${last}`, to(page + 1, "Next"));
  return [items.slice((page - 1) * size, page * size), last > 1 ? links : ""];
}

function voice(word, name, own) {
  const kept = own.filter((entry) => entry.count / word.uses >= threshold());
  const heading = word.pos === "V" ? `${name[0].toUpperCase()}${name.slice(1)} ` : "Frames ";
  const node = make("section", { className: name },
    make("h3", {}, heading, make("small", {}, counted(sum(own.map((entry) => entry.count)), "use"))));
  for (const entry of kept) {
    const uses = usesOf(entry);
    const row = bar(frameLink(entry.frame), entry.count, word.uses);
    const href = link({ lemma: word.lemma, pos: word.pos, voice: name, frame: entry.frame });
    if (uses.length) row.append(example(uses[0]), make("a", { href, className: "more" }, `Concordance (${number(uses.length)})`));
    node.append(row);
  }
  if (kept.length < own.length) {
    node.append(make("p", { className: "soft" }, `${counted(own.length - kept.length, "frame")} under the threshold`));
  }
  const heads = (word.heads[name] || []).flatMap(([slot, top]) => [
    make("dt", {}, make("code", {}, slot)),
    make("dd", {}, ...top.flatMap(([head, count]) => [make("bdi", {}, head), make("small", {}, `\u00a0${number(count)}\u2002`)])),
  ]);
  if (heads.length) node.append(make("h4", {}, "Typical heads"), make("dl", {}, ...heads));
  return node;
}

/** For a reference lexicon: where a verb's uses come from. */
function spreadOver(word) {
  const rows = word.spread.flatMap(([genre, uses, documents, largest]) => [make("dt", {}, genre),
    make("dd", {}, `${counted(uses, "use")} in ${counted(documents, "document")}, `
      + `${number(100 * largest / uses)}% of them in one`)]);
  return rows.length ? [make("h4", {}, "Genres"), make("dl", { className: "genres" }, ...rows)] : [];
}

function lemmaPage(lemma) {
  const found = words.filter((word) => word.lemma === lemma);
  if (!found.length) return [make("p", {}, `“${lemma}” is not in this lexicon.`)];
  const chosen = byId("pos").value;
  return found.sort((a, b) => (b.pos === chosen) - (a.pos === chosen)).map((word) => {
    const own = entries(word);
    const voices = word.pos === "V" || own.some((entry) => entry.passive) ? ["active", "passive"] : ["active"];
    return make("article", {},
      make("h2", {}, make("bdi", {}, lemma), " ", make("small", {}, `${CLASSES[word.pos] || word.pos}, ${counted(word.uses, "use")}`)),
      make("div", { className: "columns" },
        ...voices.map((name, passive) => voice(word, name, own.filter((entry) => entry.passive === passive)))),
      ...spreadOver(word),
      download(lemma, () => [["lemma", "pos", "voice", "frame", "count", "probability"],
        ...own.map((entry) => [lemma, word.pos, voices[entry.passive], entry.frame, entry.count, entry.count / word.uses])]));
  });
}

// The uses of one entry

function concordancePage(lemma, pos, voiceName, frame) {
  const word = words.find((own) => own.lemma === lemma && own.pos === pos);
  const views = word ? [frames(), ...data.views.map((view) => view[1])] : [];
  const entry = views.flatMap((written) => entries(word, written))
    .find((own) => own.frame === frame && own.passive === Number(voiceName === "passive"));
  if (!entry) return lemmaPage(lemma);
  const uses = usesOf(entry);
  const [shown, pages] = paged(uses, LINES);
  const advice = data.keepsUses ? "“lfg uses” lists them all." : "To have them all, extract with --keep-uses.";
  const pieces = (use) => corpus().texts[use[0]][1].split("\t");
  const row = (use) => [corpus().texts[use[0]][0], pieces(use).slice(0, use[1] - 1).join(""),
    pieces(use)[use[1] - 1].trim(), pieces(use).slice(use[1]).join("").trim()];
  return [
    make("h2", {}, make("a", { href: link({ lemma }) }, make("bdi", {}, lemma)), " ", frameLink(frame), " ", make("small", {}, voiceName)),
    make("p", { className: "soft" }, uses.length < entry.count
      ? `${number(uses.length)} of ${counted(entry.count, "use")} are in this page. ${advice} ` : `${counted(entry.count, "use")}. `,
    download(`${lemma}-uses`, () => [["source", "before", "word", "after"], ...uses.map(row)])),
    make("div", { className: "concordance" }, ...shown.map((use) => make("div", { className: "use", dir: "auto" },
      make("span", { className: "before" }, ...marked(use, 1, use[1])), make("span", {}, ...marked(use, use[1])), source(use)))),
    pages,
  ];
}

// A frame, and the key

function framePage(query) {
  const pos = byId("pos").value || "V";
  const found = withFrame(words.filter((word) => word.pos === pos), query).sort((a, b) => b.count - a.count);
  const [shown, pages] = paged(found, 2 * LINES);
  return [
    make("h2", {}, make("code", {}, query), " ", make("small", {}, counted(found.length, CLASSES[pos]))),
    make("p", { className: "soft" }, "A bar shows this frame’s share of a word’s uses. ",
      download("frame", () => [["lemma", "count", "uses"], ...found.map(({ word, count }) => [word.lemma, count, word.uses])])),
    ...shown.map(({ word, count }) => bar(make("a", { href: link({ lemma: word.lemma }) }, make("bdi", {}, word.lemma)), count, word.uses)),
    pages,
  ];
}

function keyPage() {
  return [
    make("h2", {}, "Key"),
    make("p", {}, "A frame lists what a word takes. ", make("code", {}, "[subj,obj,obl:to]"),
      " is a subject, an object and a phrase with “to”, as in “she gave it to Tom”."),
    make("dl", {}, ...Object.entries(data.key).flatMap(([name, [what, sample]]) => [
      make("dt", {}, make("code", {}, name)), make("dd", {}, `${what}: `, make("i", {}, sample))])),
    make("p", {}, "A frame’s probability is its share of the word’s uses. The line across its bar is the 95% interval: "
      + "the fewer the uses, the wider it is. In a sentence, the word is highlighted and the head of each argument underlined."),
  ];
}

// The overview

/** The types expected in a random part of the corpus: one seen n times is missed n times over. */
function accession(heading, counts) {
  const types = (part) => sum(counts.map((count) => 1 - (1 - part) ** count));
  const parts = Array.from({ length: 41 }, (_, at) => (at / 40) ** 2);
  const points = parts.map((part) => `${60 + 400 * part},${170 - 155 * types(part) / (counts.length || 1)}`);
  const label = (x, y, anchor, text) => shape("text", { x, y, "text-anchor": anchor }, text);
  return [make("h3", {}, heading), shape("svg", { viewBox: "0 0 480 195", role: "img", "aria-label": heading },
    shape("polyline", { class: "axis", points: "60,10 60,170 460,170" }),
    shape("polyline", { points: points.join(" ") }),
    label(54, 20, "end", number(counts.length)), label(54, 174, "end", "0"),
    label(460, 188, "end", `${number(data.coverage.words || 0)} words`))];
}

function overview() {
  const pos = byId("pos").value || "V";
  const own = words.filter((word) => word.pos === pos);
  const totals = new Map();
  const forms = [];
  for (const entry of own.flatMap((word) => entries(word))) {
    totals.set(entry.frame, (totals.get(entry.frame) || 0) + entry.count);
    forms.push(entry.count);
  }
  const uses = sum(forms);
  const top = [...totals].sort((a, b) => b[1] - a[1]).filter(([, n]) => n / uses >= threshold()).slice(0, 15);
  const noun = CLASSES[pos] || pos;
  return [
    make("h2", {}, "Overview"),
    make("p", {}, `${data.language}: ${counted(data.coverage.sentences || 0, "sentence")}, `
      + `${counted(own.length, noun)}, ${counted(totals.size, "frame")}.`),
    make("p", { className: "soft" }, "A bar shows a frame’s probability from 0 to 1, with its 95% interval and its count. ",
      make("a", { href: "#key" }, "What the notation means")),
    make("div", { className: "columns" },
      make("section", {}, make("h3", {}, `The most frequent frames of ${plural(noun)}`),
        ...top.map(([frame, count]) => bar(frameLink(frame), count, uses))),
      make("section", {}, ...accession("Accession of semantic forms", forms),
        ...accession("Accession of frames", [...totals.values()]),
        make("p", { className: "soft" }, "The types expected in a random sample of the corpus."))),
  ];
}

// Events

function showPage() {
  const { lemma, pos, voice: voiceName, frame, key } = Object.fromEntries(address());
  let page;
  if (lemma !== undefined) page = frame === undefined ? lemmaPage(lemma) : concordancePage(lemma, pos, voiceName, frame);
  else if (frame !== undefined) page = framePage(frame);
  else page = key === undefined ? overview() : keyPage();
  document.title = [lemma ?? frame, title].filter(Boolean).join(" · ");
  byId("main").replaceChildren(...page);
}

function follow(event) {
  showPage();
  document.body.classList.remove("searching");
  byId("main").scrollTop = 0;
  if (event) {
    byId("main").focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }
}

function refresh() {
  byId("percent").textContent = `${byId("threshold").value}%`;
  showResults();
  showPage();
}

function onKey(event) {
  const list = byId("results");
  const item = event.target.closest("#results li");
  const typing = event.target.type === "search";
  let next = null;
  if (event.key === "/" && !typing) next = byId("lemma");
  else if (event.key === "ArrowDown" && (typing || item)) next = (item ? item.nextSibling : list.firstChild)?.firstChild;
  else if (event.key === "ArrowUp" && item) next = item.previousSibling?.firstChild || byId("lemma");
  if (next && !event.isComposing) {
    event.preventDefault();
    next.focus();
    next.select?.();
  }
}

byId("view").append(...data.views.map(([name]) => make("option", {}, name)));
byId("pos").append(...Object.entries(CLASSES).map(([value, name]) => make("option", { value }, plural(name))));
for (const id of ["lemma", "frame"]) byId(id).addEventListener("input", () => showResults());
for (const id of ["pos", "view", "threshold"]) byId(id).addEventListener("input", refresh);
byId("search").addEventListener("submit", (event) => {
  event.preventDefault();
  byId("results").querySelector("a")?.click();
});
document.addEventListener("keydown", onKey);
window.addEventListener("hashchange", follow);
showResults();
follow();
