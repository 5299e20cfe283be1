// The page of one word.

const MAIN_FRAMES = [4, 2]; // active and passive

function entryBar(word, entry) {
  const parts = { lemma: word.lemma, pos: word.pos, voice: VOICES[entry.passive], frame: entry.frame };
  let uses = number(entry.count);
  if (usesOf(word, entry).length) {
    uses = to(parts, uses);
    uses.ariaLabel = `Concordance (${number(entry.count)})`;
    uses.title = "Concordance";
  }
  return bar([frameLink(entry.frame), " ", plainWords(word, entry)], entry.count, word.uses, uses);
}

function voiceColumn(word, passive, own) {
  const kept = own.filter((entry) => entry.count / word.uses >= threshold());
  const heading = word.pos === "V" ? ["Active ", "Passive "][passive] : "Frames ";
  const node = make("section", { className: VOICES[passive] },
    make("h3", {}, heading, make("small", {}, counted(sum(own.map((entry) => entry.count)), "use"))), kept.length ? legend("frame") : "");
  for (const entry of "frames" in address() ? kept : kept.slice(0, MAIN_FRAMES[passive])) {
    const row = entryBar(word, entry);
    row.append(...usesOf(word, entry).slice(0, 1).map((use) => example(word, use)));
    node.append(row);
  }
  if (kept.length < own.length) node.append(note(`${counted(own.length - kept.length, "frame")} under the threshold`));
  return node;
}

function framesOfWord(word, own) {
  const voices = (word.pos === "V" ? [0, 1] : [0]).map((passive) => own.filter((entry) => entry.passive === passive));
  const rows = () => [["lemma", "pos", "voice", "frame", "count", "probability"],
    ...own.map((entry) => [word.lemma, word.pos, VOICES[entry.passive], entry.frame, entry.count, entry.count / word.uses])];
  const isLong = voices.some((some, passive) => some.length > MAIN_FRAMES[passive]);
  return [
    make("div", { className: "columns" }, ...voices.map((some, passive) => voiceColumn(word, passive, some))),
    make("p", { className: "controls" }, isLong ? unfold("frames", `Show all ${own.length} frames`) : "", download(word.lemma, rows)),
  ];
}

/** For a word that is no verb: the commonest heads of its own arguments. */
function ownHeads(word) {
  const lists = (details(word).heads ?? []).map(([slot, heads]) => make("section", { className: "card" },
    make("h4", {}, code(slot)), table(["head", "uses"], heads.map(([head, count]) => [corpusText(head), number(count)]))));
  return lists.length ? [make("h3", {}, "Its own arguments"), cards(lists)] : [];
}

/** What else the typed word can be. */
function offers(word, typed) {
  const others = readings(typed).filter((own) => own.word !== word).slice(0, 6)
    .map((own) => readingLink(own, typed, ` (${CLASSES[own.word.pos]}, ${counted(own.count, "use")})`));
  return others.length ? make("p", { className: "soft", id: "offers" }, "“", corpusText(typed), "” can also be ", ...joined(others, ", ")) : "";
}

function wordPage(word, { typed, with: given }) {
  const extra = given ? given.split(" ") : [];
  const rows = rowsWith(word, extra);
  const own = entries(rows);
  const uses = extra.length ? [`${number(sum(rows.map((row) => row[2])))} of the ${counted(word.uses, "use")} of `, wordLink(word.lemma, word.pos)]
    : [counted(word.uses, "use")];
  const { sketch, verbs } = details(word);
  const usualFrame = extra.length ? entries(rows, data.views[0][1]).find((entry) => !entry.passive)?.frame : undefined;
  const parts = [own.length ? framesOfWord(word, own) : [], verbs ? nounSketch(word) : ""];
  return [make("article", {},
    make("h2", {}, corpusText([word.lemma, ...extra].join(" ")), " ", make("small", {}, `${CLASSES[word.pos]}, `, ...uses)),
    offers(word, typed ?? word.lemma),
    ...(word.pos === "V" ? parts : parts.reverse()).flat(), ...ownHeads(word),
    ...(sketch ? [verbSketch(word, usualFrame), similarVerbs(word)] : []),
    byField(word, own))];
}
