// What the file holds. Most of it is one line of JSON for each word and sentence, read when needed.

const data = JSON.parse(byId("data").textContent);
const CLASSES = { V: "verb", AUX: "auxiliary", N: "noun", A: "adjective", ADV: "adverb", P: "preposition", "": "argument" };
const bare = (text) => (/^[ -~]*$/.test(text) ? text : text.normalize("NFD").replace(/\p{M}/gu, "")).toLowerCase();

/** A word with no class is known only as the head of some verbs' arguments. */
const words = data.words
  .map(([lemma, pos, uses, rows], line) => ({ lemma, pos, uses, rows, line, key: bare(lemma) }))
  .sort((a, b) => (b.pos === "V") - (a.pos === "V") || b.uses - a.uses);

function lazyLines(id) {
  const read = [];
  let lines;
  return (at) => {
    lines ??= byId(id).textContent.split("\n");
    read[at] ??= JSON.parse(lines[at]);
    return read[at];
  };
}

const detailsAt = lazyLines("details");
const sentenceAt = lazyLines("sentences");
const details = (word) => detailsAt(word.line);
const wordOf = (lemma, pos) => words.find((word) => word.lemma === lemma && word.pos === pos);
