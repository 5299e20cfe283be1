// The first page, and the key.

function keyPage() {
  const list = (pairs) => make("dl", {}, ...pairs.flatMap(([name, ...text]) => [make("dt", {}, name), make("dd", {}, ...text)]));
  const names = (key) => list(Object.entries(key).map(([name, [what, sample]]) => [code(name), `${what}: `, make("i", {}, sample)]));
  return [
    make("h2", {}, "Key"),
    make("p", {}, "A frame lists what a word takes. ", code("[subj,obj,obl:to]"),
      " is a subject, an object and a phrase with “to”, as in “she gave it to Tom”. In plain words, ~ stands for the verb."),
    names({ ...data.key, ...data.details }),
    make("h3", {}, "Terms"),
    list(Object.entries(data.terms)),
    make("p", {}, "A bar shows a share, and the line across it the 95% interval. A count that is a link leads to its sentences. "
      + "There the word and its particle are highlighted, and the head of each argument is underlined."),
  ];
}

/** The types expected in a random part of the corpus: one seen n times is missed n times over. */
function accession(noun, counts) {
  const heading = `Accession of ${plural(noun)}`;
  const howMany = new Map();
  for (const count of counts) howMany.set(count, (howMany.get(count) ?? 0) + 1);
  const types = (part) => sum([...howMany].map(([count, n]) => n * (1 - (1 - part) ** count)));
  const parts = Array.from({ length: 41 }, (_, at) => (at / 40) ** 2);
  const points = parts.map((part) => `${60 + 400 * part},${180 - 155 * types(part) / (counts.length || 1)}`);
  const label = (x, y, anchor, text) => shape("text", { x, y, "text-anchor": anchor }, text);
  return [make("h3", {}, heading), shape("svg", { viewBox: "0 0 480 205", role: "img", "aria-label": heading },
    shape("polyline", { class: "axis", points: "60,20 60,180 460,180" }),
    shape("polyline", { points: points.join(" ") }),
    label(60, 12, "start", `different ${plural(noun)}`), label(54, 30, "end", number(counts.length)), label(54, 184, "end", "0"),
    label(260, 198, "middle", "words read"), label(460, 198, "end", number(data.coverage.words || 0)))];
}

function overview() {
  const pos = byId("class").value || "V";
  const own = words.filter((word) => word.pos === pos);
  const all = entries(own.flatMap((word) => word.rows));
  const forms = own.flatMap((word) => entries(word.rows).map((entry) => entry.count));
  const uses = sum(forms);
  const label = (entry) => [frameLink(entry.frame), " ", plainWords({ pos, lemma: "~" }, entry)];
  const top = all.filter((entry) => entry.count / uses >= threshold()).slice(0, 15);
  const size = data.part ? `the uses with ${data.part}` : counted(data.coverage.sentences || 0, "sentence");
  const totals = new Map();
  for (const { frame, count } of all) totals.set(frame, (totals.get(frame) ?? 0) + count);
  return [
    make("h2", {}, "Overview"),
    make("p", {}, `${data.language}: ${size}, ${counted(own.length, CLASSES[pos])}, ${counted(totals.size, "frame")}. `,
      to({ key: "" }, "What the notation means")),
    make("div", { className: "columns" },
      make("section", {}, make("h3", {}, `The most frequent frames of ${plural(CLASSES[pos])}`), legend("frame"),
        ...top.map((entry) => bar(label(entry), entry.count, uses))),
      data.part ? "" : make("section", {}, ...accession("entry", forms), ...accession("frame", [...totals.values()]),
        note("The types expected in a random sample of the corpus."))),
  ];
}
