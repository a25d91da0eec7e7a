// The search among the inputs of a large form.

import { h } from "../dom.js";
import { numberText, say, sayCount } from "../language.js";
import { MOST_IN_GROUP, groupTitle } from "./grouping.js";

/** Without case and accents. */
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function wordsOf(spec) {
  const values = spec.kind === "flag" ? [] : spec.values;
  const explained = [...Object.values(spec.words), ...Object.values(spec.meanings)];
  return folded([spec.label, spec.name, spec.help, groupTitle(spec), ...values, ...explained].join(" "));
}

export class Search {
  /** The names of the inputs to show, or null while nothing is searched for. */
  found = null;

  /** `specs` are those of the inputs to search among. */
  constructor(specs, changed) {
    this.specs = specs;
    const oninput = () => {
      this.#find();
      changed();
    };
    const attributes = { id: "input-search-box", type: "search", autocomplete: "off", spellcheck: "false", oninput };
    this.box = h("input", attributes);
    this.status = h("p.field-note", { role: "status" });
    const label = say("Search the {count} inputs", { count: numberText(specs.length) });
    this.element = h("div.field.input-search", h("label", { for: attributes.id }, label), this.box, this.status);
  }

  clear() {
    this.box.value = "";
    this.#find();
  }

  #find() {
    const wanted = folded(this.box.value).trim();
    if (!wanted) {
      this.found = null;
      this.status.textContent = "";
      return;
    }
    this.index ??= this.specs.map((spec) => ({ name: spec.name, label: folded(spec.label), words: wordsOf(spec) }));
    const pieces = wanted.split(/\s+/);
    const matches = this.index.filter(({ words }) => pieces.every((piece) => words.includes(piece)));
    // The input that is named in full must be among those that are shown, however many others match.
    const isExact = ({ name, label }) => name === wanted || label === wanted;
    const best = matches.toSorted((one, other) => isExact(other) - isExact(one)).slice(0, MOST_IN_GROUP);
    this.found = new Set(best.map(({ name }) => name));
    this.status.textContent = foundInWords(best.length, matches.length);
  }
}

function foundInWords(shown, count) {
  if (count === 0) return say("No input matches.");
  if (shown < count) return say("{shown} of {count} matches are shown. Type more to narrow them.", { shown, count });
  return sayCount("{count} input matches.", "{count} inputs match.", count);
}
