// The commercial terms of one line, and its price as they leave it.

import { h } from "../dom.js";
import { choiceField, textField } from "../fields.js";
import { say } from "../language.js";
import { draft, termsOf } from "./draft.js";

export const withTerm = (key, name, text, terms = draft.terms) => ({
  terms: { ...terms, [key]: { ...termsOf(key), [name]: text } },
});

/** The server names a faulty term as `key.name`. */
export const fieldId = (key, name) => `detail-${key}.${name}`;

const OPTIONAL = "optional";

/** One choice for both ways to stay out of the total. An alternative names its line by key, as positions shift. */
function countingField(key, reply, edit) {
  const { optional, alternative_to: other } = termsOf(key);
  const options = [
    ["", say("In the total")],
    [OPTIONAL, say("Optional")],
  ];
  for (const line of [...reply.rows, ...reply.free]) {
    if (line.key !== key) options.push([line.key, say("Alternative to line {position}", line)]);
  }
  if (other && !options.some(([value]) => value === other)) options.push([other, say("Alternative to a removed line")]);
  const changed = (value) => {
    const counting =
      value === OPTIONAL ? { optional: "yes", alternative_to: "" } : { optional: "", alternative_to: value };
    edit({ terms: { ...draft.terms, [key]: { ...termsOf(key), ...counting } } });
  };
  const chosen = other || (optional ? OPTIONAL : "");
  const field = choiceField(fieldId(key, "alternative_to"), say("Counts as"), options, chosen, changed);
  field.classList.add("wide");
  return field;
}

const priceFields = (field) => [
  field("manual_price", say("Manual price"), say("For one piece")),
  field("discount", say("Line discount, %"), say("As in 10 + 5")),
  field("lead_time", say("Lead time"), say("As in 6 weeks")),
];

/** The fields for a line's terms. `without` names those that the line has a field for already. */
export function termFields(key, reply, edit, without) {
  const field = (name, label, placeholder) => {
    if (without.includes(name) && !termsOf(key)[name]) return null;
    const changed = (text) => edit(withTerm(key, name, text));
    return textField(fieldId(key, name), label, termsOf(key)[name], changed, { placeholder });
  };
  return [...priceFields(field), countingField(key, reply, edit)];
}

/** The fields for the terms of one line of a whole. They go before those of its row. */
export function componentTermFields(key, component, edit) {
  const field = (term, label, placeholder) => {
    const name = `components.${component}.${term}`;
    const changed = (text) => edit(withTerm(key, name, text));
    return textField(fieldId(key, name), label, termsOf(key)[name], changed, { placeholder });
  };
  return priceFields(field);
}

export function linePrice({ amount, unit_price }) {
  if (!amount) return null;
  return h("span.line-price", h("b", amount), unit_price && h("small.under", unit_price));
}

/** What the terms and the price list say about a line, in short. */
export function lineMarks({ marks }) {
  if (marks.length === 0) return null;
  const items = marks.map((mark) => h("li", mark));
  return h("ul.tags.marks", { "aria-label": say("Terms") }, items);
}
