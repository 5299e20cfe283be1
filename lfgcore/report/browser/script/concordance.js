// Sentences. A use is the number of its sentence, the word's position, and its arguments.

const LINES = 25;
const piecesOf = (use) => sentenceAt(use[0])[1].split("\t");
const source = (use) => make("small", { className: "source" }, sentenceAt(use[0])[0]);
const usesOf = (word, entry) => entry.rows.flatMap((row) => details(word).uses?.[row] ?? []);

/** The position of a particle that the lemma has as its prefix, and the word itself lacks; or 0. */
function separatedPrefix(word, use) {
  const tokens = piecesOf(use).map((piece) => bare(piece.trim()));
  const own = tokens[use[1] - 1] ?? "";
  const isPrefix = (token) => {
    const rest = word.key.slice(token.length);
    return token.length > 1 && rest.length > 2 && word.key.startsWith(token) && !own.startsWith(token)
      && (rest[0] === own[0] || words.some((other) => other.pos === "V" && other.key === rest));
  };
  const after = tokens.flatMap((token, at) => (at >= use[1] && isPrefix(token) ? [at + 1] : []));
  return word.pos === "V" ? after.find((at) => !/\p{L}/u.test(tokens[at] ?? "")) ?? after[0] ?? 0 : 0;
}

/** The words from one position up to another, with the word, its particle and the heads marked. */
function marked(word, use, from = 1, until = Infinity) {
  const [, predicate, args] = use;
  const prefix = separatedPrefix(word, use);
  return piecesOf(use).flatMap((piece, at) => {
    if (at + 1 < from || at + 1 >= until) return [];
    const functions = args.filter(([, tokens]) => tokens.includes(at + 1)).map((pair) => pair[0]);
    const [space, token] = piece.startsWith(" ") ? [" ", piece.slice(1)] : ["", piece];
    if (at + 1 === predicate || at + 1 === prefix || functions.includes("part")) return [space, make("mark", {}, token)];
    if (!functions.length) return [piece];
    return [space, make("span", { className: "argument" }, token), make("sub", {}, functions.join(" "))];
  });
}

const example = (word, use) => make("p", { className: "example", dir: "auto", lang: data.code }, ...marked(word, use));

/** The lines of these uses, out of `count` in the corpus. */
function concordance(word, uses, count) {
  const [range, pages] = paged(uses.length, LINES);
  const advice = data.keepsUses ? "“lfg uses” lists them all." : "Only a lexicon made with --keep-uses has them all.";
  const row = (use) => [sentenceAt(use[0])[0], piecesOf(use).slice(0, use[1] - 1).join(""),
    piecesOf(use)[use[1] - 1].trim(), piecesOf(use).slice(use[1]).join("").trim()];
  const line = (use) => make("div", { className: "use", dir: "auto" },
    make("span", { className: "before", lang: data.code }, ...marked(word, use, 1, use[1])),
    make("span", { lang: data.code }, ...marked(word, use, use[1])), source(use));
  return [
    note(uses.length < count ? `This file has ${number(uses.length)} of ${counted(count, "use")}. ${advice} ` : `${counted(count, "use")}. `,
      download(`${word.lemma}-uses`, () => [["source", "before", "word", "after"], ...uses.map(row)])),
    make("div", { className: "concordance" }, ...uses.slice(...range).map(line)),
    pages,
  ];
}

function entryPage(word, { voice, frame }) {
  const entry = [frames(), ...data.views.map((view) => view[1])].flatMap((written) => entries(word.rows, written))
    .find((own) => own.frame === frame && own.passive === Number(voice === "passive"));
  return entry && [
    make("h2", {}, wordLink(word.lemma, word.pos), " ", frameLink(frame), " ", make("small", {}, VOICES[entry.passive])),
    make("p", {}, plainWords(word, entry)),
    ...concordance(word, usesOf(word, entry), entry.count),
  ];
}

/** The uses in which a verb has this head, in one frame of its sketch or in any. */
function sightings(word, name, head, frame) {
  const found = details(word).sightings?.[`${name}\t${head}`] ?? [];
  return found.filter((own) => !frame || own[3] === frame).map(([sentence, token, place]) => [sentence, token, [[name, [place]]]]);
}

function headPage(word, { function: name, head, in: frame, count }) {
  const uses = sightings(word, name, head, frame);
  return [
    make("h2", {}, wordLink(word.lemma), " with ", corpusText(head), " as ", code(name), ...(frame ? [" in ", frameLink(frame)] : [])),
    ...concordance(word, uses, Math.max(Number(count) || 0, uses.length)),
  ];
}
