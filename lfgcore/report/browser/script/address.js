// The address holds all that decides what a page shows, so that a copied link shows the same.

const SETTINGS = { view: data.views[0][0], class: "", threshold: "0" };
const address = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
const frames = () => data.views[byId("view").selectedIndex][1];
const threshold = () => byId("threshold").value / 100;

/** With the settings that are not as usual. A part that is undefined is left out. */
function link(parts) {
  const settings = Object.entries(SETTINGS)
    .map(([id, usual]) => [id, byId(id).value === usual ? undefined : byId(id).value]);
  const all = Object.entries({ ...parts, ...Object.fromEntries(settings) });
  return `#${new URLSearchParams(all.filter(([, value]) => value !== undefined))}`;
}

const to = (parts, ...children) => make("a", { href: link(parts) }, ...children);
const wordLink = (lemma, pos) => to({ lemma, pos }, corpusText(lemma));
const frameLink = (frame) => make("a", { href: link({ frame }), title: "Words with this frame" }, code(frame));

function readSettings() {
  for (const [id, usual] of Object.entries(SETTINGS)) {
    byId(id).value = address()[id] ?? usual;
    if (byId(id).selectedIndex < 0) byId(id).value = usual;
  }
}

/** Shows the same page otherwise, with no step in the history, and keeps the focus. */
function change(parts) {
  const focused = document.activeElement.id;
  history.replaceState(history.state, "", link({ ...address(), ...parts }));
  refresh();
  byId(focused)?.focus({ preventScroll: true });
}

/** A labelled menu for one part of the address. An option is a value and its text. */
function menu(label, part, options, chosen) {
  const onchange = (event) => change({ [part]: event.target.value || undefined, page: undefined });
  const items = options.map(([value, text]) => make("option", { value, selected: value === chosen }, text));
  return make("label", {}, `${label} `, make("select", { id: `choose-${part}`, onchange }, ...items));
}

/** A button that shows all of a long list, or only its start again. */
function unfold(part, text) {
  const isOpen = part in address();
  const onclick = () => change({ [part]: isOpen ? undefined : "all" });
  return make("button", { id: `unfold-${part}`, onclick, ariaExpanded: String(isOpen) }, isOpen ? "Show fewer" : text);
}

/** The range of a long list that the address asks for, and the links to the parts beside it. */
function paged(length, size) {
  const last = Math.max(1, Math.ceil(length / size));
  const page = Math.min(last, Math.max(1, Number.parseInt(address().page, 10) || 1));
  const beside = (other, text) => (other < 1 || other > last ? "" : to({ ...address(), page: other }, text));
  const links = make("p", { className: "pages" }, beside(page - 1, "Previous"), `Page ${page} of ${last}`, beside(page + 1, "Next"));
  return [[(page - 1) * size, page * size], last > 1 ? links : ""];
}
