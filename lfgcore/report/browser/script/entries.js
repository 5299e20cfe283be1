// A word's entries in the chosen view, and the bars that show their shares.

const VOICES = ["active", "passive"];

/** The rows, added up by voice and by the frame as the view writes it. */
function entries(rows, written = frames()) {
  const found = new Map();
  for (const [frame, passive, count, row] of rows) {
    const key = passive + written[frame];
    if (!found.has(key)) found.set(key, { frame: written[frame], finest: frame, passive, count: 0, rows: [] });
    found.get(key).count += count;
    found.get(key).rows.push(row);
  }
  return [...found.values()].sort((a, b) => b.count - a.count);
}

/** The rows whose frames have these particles, prepositions or reflexive. */
const rowsWith = (word, wanted) => word.rows.filter(([frame]) => wanted.every((own) => data.markers[frame].includes(own)));

/** Such as "rely on something". Only verbs have that. */
function plainWords(word, entry) {
  if (word.pos !== "V") return "";
  const text = corpusText(data.plain[entry.passive][entry.finest].replaceAll("~", () => word.lemma));
  return make("span", { className: "plain" }, entry.passive ? make("small", {}, "passive of ") : "", text);
}

function wilson(share, total) {
  const z = 1.959964;
  const middle = share + z * z / (2 * total);
  const spread = z * Math.sqrt(share * (1 - share) / total + z * z / (4 * total * total));
  return [-spread, spread].map((side) => Math.min(1, Math.max(0, (middle + side) / (1 + z * z / total))));
}

const legend = (what) => make("div", { className: "line legend" }, make("span", {}, what),
  make("span", { className: "figures" }, "share, 95% interval · uses"));

/** Every bar has the same scale, from 0 to 1. */
function bar(label, count, total, uses = number(count)) {
  const share = count / total;
  const [low, high] = wilson(share, total);
  const filled = make("div", { className: "bar" });
  const interval = make("div", { className: "interval" });
  filled.style.width = `${100 * share}%`;
  interval.style.left = `${100 * low}%`;
  interval.style.width = `${100 * (high - low)}%`;
  return make("div", { className: "entry" },
    make("div", { className: "line" }, make("span", {}, ...label),
      make("span", { className: "figures" }, make("b", {}, share.toFixed(3)), " ",
        make("small", {}, `${low.toFixed(2)}–${high.toFixed(2)} · `, uses))),
    make("div", { className: "track" }, filled, interval));
}
