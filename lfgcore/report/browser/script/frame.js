// The words that take a frame, ranked.

const USUAL_LEAST = 20; // uses of a word, if ten words with the frame have so many

function framePage({ frame: query, sort, least: given }) {
  const pos = byId("class").value || "V";
  const some = words.filter((word) => word.pos === pos);
  const voices = (pos === "V" ? [0, 1] : [0]).map((passive) => withFrame(some, query, [passive]));
  const isLarge = voices.some((found) => found.filter(({ word }) => word.uses >= USUAL_LEAST).length >= 10);
  const least = Number.parseInt(given, 10) || (isLarge ? USUAL_LEAST : 1);
  const share = ({ word, count }) => count / word.uses;
  const ranked = voices.map((found) => found.filter(({ word }) => word.uses >= least)
    .sort((a, b) => (sort === "count" ? 0 : share(b) - share(a)) || b.count - a.count));
  const [range, pages] = paged(Math.max(...ranked.map((found) => found.length)), LINES);
  const onchange = (event) => change({ least: event.target.value || undefined, page: undefined });
  const rows = () => [["lemma", "voice", "count", "uses", "share", "low", "high"], ...ranked.flatMap((found, passive) => found.map((own) => (
    [own.word.lemma, VOICES[passive], own.count, own.word.uses, share(own), ...wilson(share(own), own.word.uses)])))];
  const column = (found, passive) => make("section", { className: VOICES[passive] },
    make("h3", {}, pos === "V" ? ["Active ", "Passive "][passive] : "", make("small", {}, counted(found.length, CLASSES[pos]))),
    found.length ? legend(CLASSES[pos]) : "",
    ...found.slice(...range).map(({ word, count }) => bar([wordLink(word.lemma, pos)], count, word.uses, `${number(count)} of ${number(word.uses)}`)));
  const finest = frames().indexOf(query);
  return [
    make("h2", {}, code(query), " ", finest < 0 ? "" : make("small", {}, plainWords({ pos, lemma: "~" }, { passive: 0, finest }))),
    make("p", { className: "controls" },
      menu("Rank by", "sort", [["", "share"], ["count", "count"]], sort),
      make("label", {}, "Least uses of a word ", make("input", { id: "least", type: "number", min: 1, value: least, onchange })),
      download("frame", rows)),
    make("div", { className: "columns" }, ...ranked.map(column)),
    pages,
  ];
}
