// Word sketches. A list is a function, its count, its pronouns and names, and its best heads.

const SHOWN = { lists: 8, heads: 5, expressions: 8, similar: 5 };
const start = (items, most) => ("sketch" in address() ? items : items.slice(0, most));
const meaning = (name) => (name.startsWith("obl:") ? "" : (data.key[name]?.[0] ?? data.details[name]?.[0] ?? ""));

/** A count, which leads to its sentences if the file has any. */
function evidence(verb, name, head, count, frame) {
  const word = wordOf(verb, "V");
  if (!word || !sightings(word, name, head, frame).length) return number(count);
  const node = to({ lemma: verb, function: name, head, in: frame, count }, number(count));
  node.ariaLabel = `${counted(count, "use")} of ${verb} with ${head}`;
  return node;
}

function headLink(head) {
  const word = words.find((own) => own.lemma === head && details(own).verbs);
  return word ? wordLink(head, word.pos) : corpusText(head);
}

function card([name, total, pronouns, names, heads], first, row) {
  const apart = [[pronouns, "pronoun"], [names, "name"]].filter(([count]) => count).map((pair) => counted(...pair));
  return make("section", { className: "card" },
    make("h4", { title: meaning(name) }, code(name), " ", make("small", {}, [counted(total, first === "verb" ? "use" : "head"), ...apart].join(", "))),
    heads.length ? table([first, "uses", "logDice"], start(heads, SHOWN.heads).map(([head, count, score]) => [...row(name, head, count), score.toFixed(1)])) : "");
}

const verbCard = (word, list, frame) => card(list, "head", (name, head, count) => [headLink(head), evidence(word.lemma, name, head, count, frame)]);
const nounCard = (word, list) => card(list, "verb", (name, verb, count) => [wordLink(verb), evidence(verb, name, word.lemma, count)]);
const cards = (nodes) => make("div", { className: "cards" }, ...nodes);

/** The lists with most heads, in their own order. */
function largest(lists) {
  const kept = start([...lists].sort((a, b) => b[1] - a[1]), SHOWN.lists);
  return lists.filter((list) => kept.includes(list));
}

function sketchControls(word, lists, ...more) {
  const onchange = (event) => { location.hash = link({ lemma: word.lemma, pos: word.pos, against: event.target.value.trim() }); };
  const rows = () => [["lemma", "function", "head", "count", "log_dice"],
    ...lists.flatMap((list) => list[4].map((own) => [word.lemma, list[0], ...own]))];
  return make("p", { className: "controls" }, ...more,
    make("label", {}, "Compare with ", make("input", { type: "search", size: 10, onchange, autocapitalize: "off" })),
    unfold("sketch", "Show more"), download(`${word.lemma}-sketch`, rows, "Download the sketch"));
}

function verbSketch(word, usualFrame) {
  const { functions, frames: own, expressions } = details(word).sketch;
  const chosen = own.find(([frame]) => frame === (address().in ?? usualFrame));
  const lists = chosen?.[3] ?? functions;
  const options = own.map(([frame, plain, count]) => [frame, `${plain} ${frame}, ${counted(count, "use")}`]);
  const fixed = start(expressions, SHOWN.expressions).map(([text, frame, name, head, count]) => make("span", {},
    corpusText(text), " ", make("small", {}, "(", evidence(word.lemma, name, head, count, frame), " uses)")));
  return make("section", { id: "sketch" }, make("h3", {}, "Sketch ", make("small", {}, "A passive’s subject counts with the objects.")),
    fixed.length ? make("p", { className: "expressions" }, make("b", {}, "Fixed expressions: "), ...joined(fixed, " · ")) : "",
    cards(largest(lists).map((list) => verbCard(word, list, chosen?.[0]))),
    sketchControls(word, lists, menu("Heads in", "in", [["any", "all frames"], ...options], chosen?.[0])));
}

function nounSketch(word) {
  const lists = details(word).verbs;
  return make("section", { id: "sketch" }, make("h3", {}, "Verbs that take it"),
    cards(largest(lists).map((list) => nounCard(word, list))), sketchControls(word, lists));
}

function similarVerbs(word) {
  const rows = start(details(word).sketch.similar, SHOWN.similar).map(([lemma, score, sharedFrames, heads]) => [
    wordLink(lemma), score.toFixed(2),
    joined([...sharedFrames.map(code), ...heads.map(([name, head]) => make("span", {}, corpusText(head), make("sub", {}, name)))], " "),
    to({ lemma: word.lemma, against: lemma }, "compare")]);
  return rows.length ? make("section", { id: "similar" }, make("h3", {}, "Similar verbs"),
    table(["verb", "similarity", "what they share", "side by side"], rows, [0, 2, 3])) : "";
}

/** Two words side by side: their frames, and then each function that either has. */
function contrastPage(first, { against }) {
  const listsOf = (word) => (first.pos === "V" ? details(word).sketch?.functions : details(word).verbs);
  const second = readings(against).map((own) => own.word).find(listsOf);
  if (!second || !listsOf(first)) return [make("p", {}, `There is no sketch of “${against}” to set beside `, wordLink(first.lemma, first.pos), ".")];
  const both = [first, second];
  const names = new Set(both.flatMap((word) => largest(listsOf(word)).map((list) => list[0])));
  const side = (word, name) => {
    const list = listsOf(word).find((own) => own[0] === name) ?? [name, 0, 0, 0, []];
    const node = first.pos === "V" ? verbCard(word, list) : nounCard(word, list);
    node.firstChild.prepend(corpusText(word.lemma), " ");
    return node;
  };
  const framesOf = (word) => make("section", {}, make("h3", {}, wordLink(word.lemma, word.pos), " ", make("small", {}, counted(word.uses, "use"))),
    ...(word.pos === "V" ? [legend("frame"), ...entries(word.rows).slice(0, 5).map((entry) => entryBar(word, entry))] : []));
  return [
    make("h2", {}, corpusText(first.lemma), " and ", corpusText(second.lemma)),
    make("div", { className: "columns" }, ...both.map(framesOf)),
    make("h3", {}, "Heads"),
    make("div", { className: "pairs" }, ...[...names].flatMap((name) => both.map((word) => side(word, name)))),
    make("p", {}, unfold("sketch", "Show more")),
  ];
}
