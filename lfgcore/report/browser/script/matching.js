// Which words a typed word or frame stands for.

let lemmasByForm;
function lemmasOf(form) {
  if (!lemmasByForm) {
    lemmasByForm = new Map();
    for (const [own, lemma] of data.forms) lemmasByForm.set(bare(own), [...lemmasByForm.get(bare(own)) ?? [], lemma]);
  }
  return lemmasByForm.get(form) ?? [];
}

/** As the language's dictionaries cite a verb: a reflexive becomes the word "refl". */
function cited(typed) {
  let text = typed.toLowerCase();
  for (const [pattern, replacement] of data.rewrites) {
    try {
      text = text.replace(new RegExp(pattern, "g"), replacement.replace(/\\(\d)/g, "$$$1"));
    } catch {
      // A pattern that only Python knows is passed over.
    }
  }
  return text.split(/\s+/).filter(Boolean);
}

function wordsFor(form) {
  const lemmas = lemmasOf(bare(form));
  const key = bare(form);
  return words.filter((word) => word.key === key || lemmas.includes(word.lemma));
}

/** The verbs that have a separated prefix in front of this form's lemma. */
function prefixed(prefix, form) {
  const stems = wordsFor(form).map((word) => word.key);
  const start = bare(prefix);
  return words.filter((word) => word.pos === "V" && word.key.startsWith(start)
    && (stems.includes(word.key) || stems.includes(word.key.slice(start.length)))).concat(wordsFor(prefix + form));
}

/** What the text is the lemma or a form of, the likeliest first. `extra` are the frame's words. */
function readings(typed) {
  const whole = [...wordsFor(typed), ...wordsFor(typed.replace(/\s+/g, "_"))];
  let found = whole.map((word) => ({ word, extra: [] }));
  const [first, ...extra] = cited(typed);
  if (!found.length && first) {
    found = wordsFor(first).map((word) => ({ word, extra }));
    for (const prefix of extra) {
      found.push(...prefixed(prefix, first).map((word) => ({ word, extra: extra.filter((own) => own !== prefix) })));
    }
  }
  // A form that was seen with a separated prefix stands first of all for the verb without it.
  const isDerived = ({ key }) => whole.some((other) => other.pos === "V" && key !== other.key && key.endsWith(other.key));
  const countOf = (own) => (own.extra.length ? sum(rowsWith(own.word, own.extra).map((row) => row[2])) : own.word.uses);
  return found.map((own) => ({ ...own, count: countOf(own) })).filter(({ count }) => count)
    .filter((own, at, all) => all.findIndex((other) => other.word === own.word) === at)
    .sort((a, b) => isDerived(a.word) - isDerived(b.word)
      || (b.word.pos === "V") - (a.word.pos === "V") || b.count - a.count);
}

/** "[subj,obj]" is one whole frame. "obj obl:on" is any frame with those slots. */
function frameTest(query) {
  const whole = query.replace(/\s/g, "");
  if (/^\[.*\]$/.test(whole)) return (frame) => frame.toLowerCase() === whole;
  const wanted = query.split(/[\s,[\]]+/).filter(Boolean);
  const fits = (slot, part) => slot.startsWith(part) && /^($|[:(=])/.test(slot.slice(part.length));
  return (frame) => {
    const slots = frame.toLowerCase().slice(1, -1).split(",");
    return wanted.every((part) => slots.some((slot) => fits(slot, part)));
  };
}

/** Those of the words that have such a frame, each with the count of those uses in these voices. */
function withFrame(some, query, voices = [0, 1]) {
  const test = frameTest(query.toLowerCase());
  const written = [frames(), ...data.views.map((view) => view[1])].find((own) => own.some(test)) ?? [];
  const fitting = written.map(test);
  const least = threshold();
  const countOf = (word) => sum(word.rows.map(([frame, voice, count]) => (fitting[frame] && voices.includes(voice) ? count : 0)));
  return some.map((word) => ({ word, extra: [], count: countOf(word) }))
    .filter(({ word, count }) => count && count / word.uses >= least);
}
