// What the file holds. Most of it is one line of JSON for each word and sentence, read when needed.

const data = JSON.parse(byId("data").textContent);
const CLASSES = { V: "verb", AUX: "auxiliary", N: "noun", A: "adjective", ADV: "adverb", P: "preposition", "": "argument" };
const bare = (text) => (/^[ -~]*$/.test(text) ? text : text.normalize("NFD").replace(/\p{M}/gu, "")).toLowerCase();

/** A word with no class is known only as the head of some verbs' arguments. */
const words = data.words
  .map(([lemma, pos, uses, rows], line) => ({ lemma, pos, uses, rows, line, key: bare(lemma) }))
  .sort((a, b) => (b.pos === "V") - (a.pos === "V") || b.uses - a.uses);

const texts = {};
const isPacked = (id) => byId(id).firstChild?.substringData(0, 5) === "gzip ";
const isUnpacked = () => ["details", "sentences"].every((id) => id in texts || !isPacked(id));

/** A large file holds its lines compressed. */
async function unpack(id) {
  if (!isPacked(id)) return;
  const letters = atob(byId(id).textContent.slice(5));
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < letters.length; at += 1) bytes[at] = letters.charCodeAt(at);
  texts[id] = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

let unpacking;
function unpacked() {
  unpacking ??= Promise.all([unpack("details"), unpack("sentences")]);
  return unpacking;
}

function lazyLines(id) {
  const read = [];
  let lines;
  return (at) => {
    lines ??= (texts[id] ?? byId(id).textContent).split("\n");
    read[at] ??= JSON.parse(lines[at]);
    return read[at];
  };
}

const detailsAt = lazyLines("details");
const sentenceAt = lazyLines("sentences");
const details = (word) => detailsAt(word.line);
const wordOf = (lemma, pos) => words.find((word) => word.lemma === lemma && word.pos === pos);
