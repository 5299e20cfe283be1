// Making elements. Text reaches the page only as text nodes: nothing here parses markup.

const byId = (id) => document.getElementById(id);
const number = (value) => Math.round(value).toLocaleString("en");
const plural = (noun) => (noun.endsWith("y") ? `${noun.slice(0, -1)}ies` : `${noun}s`);
const counted = (value, noun) => `${number(value)} ${value === 1 ? noun : plural(noun)}`;
const sum = (values) => values.reduce((a, b) => a + b, 0);

function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const code = (text) => make("code", {}, text);
const corpusText = (text) => make("bdi", { lang: data.code }, text);
const note = (...children) => make("p", { className: "soft" }, ...children);
const joined = (nodes, between) => nodes.flatMap((node, at) => (at ? [between, node] : [node]));

/** A column whose name is in `words` is aligned to the left. The others hold figures. */
function table(header, rows, words = [0]) {
  const cell = (tag, content, at) => make(tag, { className: words.includes(at) ? "" : "figures" }, ...[content].flat());
  return make("table", {},
    make("thead", {}, make("tr", {}, ...header.map((name, at) => cell("th", name, at)))),
    make("tbody", {}, ...rows.map((row) => make("tr", {}, ...row.map((content, at) => cell("td", content, at))))));
}

/** A cell that starts like a formula gets an apostrophe, so that a spreadsheet keeps it as text. */
function download(name, rows, label = "Download as CSV") {
  const cell = (value) => `"${String(value ?? "").replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`;
  const onclick = () => {
    const text = rows().map((row) => `${row.map(cell).join(",")}\n`).join("");
    const href = URL.createObjectURL(new Blob(["\ufeff", text], { type: "text/csv" }));
    make("a", { href, download: `${name}.csv` }).click();
  };
  return make("button", { onclick }, label);
}
