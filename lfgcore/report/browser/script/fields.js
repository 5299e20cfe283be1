// A verb's frames by genre, or by any other field of the corpus.

const COLUMNS = 5;

/** For a reference lexicon: whether one document has most of a genre's uses. */
function documentsOf(word, genre) {
  const [, uses, documents, most] = details(word).spread.find((own) => own[0] === genre);
  return [number(documents), `${number(100 * most / uses)}%`];
}

function byField(word, own) {
  const { fields, spread } = details(word);
  const names = Object.keys(fields ?? {});
  if (!names.length) return "";
  const name = [address().by, data.by, ...names].find((field) => names.includes(field));
  const groups = fields[name].map(([value, counts]) => ({
    value,
    uses: sum(Object.values(counts)),
    counts: own.map((entry) => sum(entry.rows.map((row) => counts[row] ?? 0))),
  }));
  const cell = (count, uses) => {
    const node = make("span", { className: "shade", title: `${number(count)} of ${counted(uses, "use")}` }, (count / uses).toFixed(2));
    node.style.setProperty("--share", `${100 * count / uses}%`);
    return node;
  };
  const hasSpread = name === "genre" && spread;
  const header = [name, "uses", ...own.slice(0, COLUMNS).map((entry) => code(entry.frame + (entry.passive ? ",p" : ""))),
    ...(hasSpread ? ["documents", "in the largest"] : [])];
  const rows = groups.map(({ value, uses, counts }) => [corpusText(value ?? "(the others)"), number(uses),
    ...counts.slice(0, COLUMNS).map((count) => cell(count, uses)), ...(hasSpread ? documentsOf(word, value) : [])]);
  const all = () => [["lemma", name, "voice", "frame", "count", "uses"], ...groups.flatMap(({ value, uses, counts }) => (
    own.map((entry, at) => [word.lemma, value ?? "(the others)", VOICES[entry.passive], entry.frame, counts[at], uses])))];
  return make("section", { id: "fields" }, make("h3", {}, "Shares of the main frames"),
    make("p", { className: "controls" }, menu("By", "by", names.map((field) => [field, field]), name),
      download(`${word.lemma}-by-${name}`, all, "Download this table")),
    make("div", { className: "wide", tabIndex: 0, role: "group", ariaLabel: `Frames by ${name}` }, table(header, rows)));
}
