// Which page the address asks for, and the way back to where the reader was.

const title = document.title;
let drawn; // the address of what is on the page

function pageFor(parts) {
  if (parts.lemma === undefined) {
    if (parts.frame !== undefined) return framePage(parts);
    return parts.key === undefined ? overview() : keyPage();
  }
  if (!isUnpacked()) {
    unpacked().then(() => follow());
    return [note("Loading…")];
  }
  const named = words.filter((word) => word.lemma === parts.lemma);
  const word = named.find((own) => own.pos === (parts.pos ?? (byId("class").value || "V")))
    ?? named[0] ?? readings(parts.lemma)[0]?.word;
  if (!word) return [make("p", {}, `“${parts.lemma}” is not in this lexicon.`)];
  if (parts.against) return contrastPage(word, parts);
  if (parts.head !== undefined) return headPage(word, parts);
  return entryPage(word, parts) || wordPage(word, parts);
}

function refresh() {
  const parts = address();
  drawn = location.hash;
  byId("percent").textContent = `${byId("threshold").value}%`;
  byId("home").href = link({});
  byId("to-key").href = link({ key: "" });
  document.title = [parts.lemma ?? parts.frame, title].filter(Boolean).join(" · ");
  showResults();
  byId("main").replaceChildren(...pageFor(parts));
}

/** Each step of the history keeps the search, and how far its lists were scrolled. */
function keepPlace() {
  if (location.hash !== drawn) return; // the history has moved on, and the page not yet
  history.replaceState({
    typed: [byId("lemma").value, byId("frame").value],
    listed,
    isSearching: document.body.classList.contains("searching"),
    tops: [window.scrollY, byId("main").scrollTop, byId("results").scrollTop],
  }, "");
}

function follow(event) {
  const place = history.state;
  const tops = place?.tops ?? [0, 0, byId("results").scrollTop];
  if (place) [[byId("lemma").value, byId("frame").value], listed] = [place.typed, place.listed];
  document.body.classList.toggle("searching", Boolean(place?.isSearching));
  readSettings();
  refresh();
  if (event) byId("main").focus({ preventScroll: true });
  window.scrollTo(0, tops[0]);
  [byId("main").scrollTop, byId("results").scrollTop] = tops.slice(1);
}

let waiting;
function onScroll() {
  clearTimeout(waiting);
  waiting = setTimeout(keepPlace, 300);
}

history.scrollRestoration = "manual";
byId("view").append(...data.views.map(([name]) => make("option", {}, name)));
byId("class").append(...Object.entries(CLASSES).filter(([value]) => value).map(([value, name]) => make("option", { value }, plural(name))));
for (const id of ["lemma", "frame"]) byId(id).addEventListener("input", onTyping);
for (const id of Object.keys(SETTINGS)) byId(id).addEventListener("input", () => change({ page: undefined }));
byId("search").addEventListener("submit", onSubmit);
byId("search").addEventListener("focusin", unpacked);
byId("skip").addEventListener("click", (event) => {
  event.preventDefault();
  byId("main").focus();
});
document.addEventListener("keydown", onKey);
document.addEventListener("click", keepPlace, true);
document.addEventListener("scroll", onScroll, true);
window.addEventListener("hashchange", follow);
follow();
