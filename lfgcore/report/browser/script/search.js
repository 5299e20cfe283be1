// The list of words beside the page.

const LISTED = 100;
let listed = LISTED;

const readingLink = ({ word, extra }, typed, ...more) => to(
  { lemma: word.lemma, pos: word.pos === "V" ? undefined : word.pos, with: extra.join(" ") || undefined, typed },
  corpusText([word.lemma, ...extra].join(" ")), ...more);

function matches(typed, query) {
  const pos = byId("class").value;
  const key = bare(typed);
  const likely = typed ? readings(typed).filter(({ word }) => !pos || word.pos === pos) : [];
  const others = words.filter((word) => (!pos || word.pos === pos) && word.key.includes(key)
    && !likely.some((own) => own.word === word));
  const counts = (some) => (query ? withFrame(some, query) : some.map((word) => ({ word, extra: [], count: word.uses })));
  const rest = counts(others).sort((a, b) => b.word.key.startsWith(key) - a.word.key.startsWith(key)
    || (b.word.pos === "V") - (a.word.pos === "V") || b.count - a.count);
  return [...(query ? counts(likely.map((own) => own.word)) : likely), ...rest];
}

function showResults() {
  const typed = byId("lemma").value.trim();
  const query = byId("frame").value.trim();
  const found = matches(typed, query);
  const items = found.slice(0, listed).map((own) => make("li", {},
    readingLink(own, typed && typed !== own.word.lemma ? typed : undefined,
      make("small", {}, `${CLASSES[own.word.pos]} · ${number(own.count)}${query ? ` of ${number(own.word.uses)}` : ""}`))));
  if (found.length > listed) {
    const onclick = () => {
      const next = listed;
      listed += 5 * LISTED;
      showResults();
      byId("results").children[next].firstChild.focus();
    };
    items.push(make("li", {}, make("button", { onclick }, "Show more")));
  }
  byId("results").replaceChildren(...items);
  const ranking = query && found.length ? [". ", to({ frame: query }, "Rank them by share")] : [];
  byId("found").replaceChildren(found.length ? `${counted(found.length, "word")}, with their uses` : "No word matches", ...ranking);
}

function onTyping() {
  listed = LISTED;
  showResults();
  byId("results").scrollTop = 0;
  document.body.classList.toggle("searching", Boolean(byId("lemma").value || byId("frame").value));
}

/** A word opens its likeliest match, and a frame alone its ranking. */
function onSubmit(event) {
  event.preventDefault();
  const ranking = byId("lemma").value.trim() ? null : byId("found").querySelector("a");
  (ranking ?? byId("results").querySelector("a"))?.click();
}

function onKey(event) {
  const item = event.target.closest("#results li");
  const isSearching = Boolean(event.target.closest("#search"));
  let next = null;
  if (event.key === "/" && event.target.type !== "search") next = byId("lemma");
  else if (event.key === "ArrowDown" && (isSearching || item)) next = (item ? item.nextSibling : byId("results").firstChild)?.firstChild;
  else if (event.key === "ArrowUp" && item) next = item.previousSibling?.firstChild || byId("lemma");
  if (next && !event.isComposing) {
    event.preventDefault();
    next.focus();
    next.select?.();
  }
}
