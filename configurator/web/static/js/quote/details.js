// The head of the quote: who it is from and for, and its terms.

import { disclosure, h } from "../dom.js";
import { setup } from "../setup.js";
import { draft } from "./draft.js";

const party = (key, title) => [
  [`${key}.name`, title, "wide"],
  [`${key}.address`, `${title}'s address`, "wide", "textarea"],
  [`${key}.contact`, `${title}'s contact`, "wide"],
];

const EACH_TIME = [
  ...party("customer", "Customer"),
  ["number", "Quote number"],
  ["reference", "Their reference"],
  ["discount", "Order discount, %"],
  ["valid_days", "Valid for, days"],
];
const STANDING = [
  ...party("seller", "Seller"),
  ["tax", "Tax, %"],
  ["tax_name", "Name of the tax"],
  ["terms", "Terms", "wide", "textarea"],
];

/** What stays the same from one quote to the next. */
export const standingDetails = () =>
  Object.fromEntries(Object.entries(draft.details).filter(([key]) => STANDING.some(([standing]) => standing === key)));

export function detailsForm(change) {
  const field = ([key, label, width = "", tag = "input"]) => {
    const oninput = ({ target }) => change({ details: { ...draft.details, [key]: target.value } });
    const control = h(tag, {
      id: `detail-${key}`,
      ...(tag === "input" ? { type: "text" } : { rows: 2 }),
      placeholder: setup.quote_defaults[key],
      oninput,
    });
    control.value = draft.details[key] ?? "";
    return h(`div.field.${width}`, h("label", { for: control.id }, label), control);
  };
  return [
    h("div.field-grid", EACH_TIME.map(field)),
    disclosure("standing", "Seller, tax and terms", h("div.field-grid", STANDING.map(field))),
  ];
}

export function markDetail(form, faulty) {
  for (const control of form.querySelectorAll("input, textarea"))
    control.ariaInvalid = control.id === `detail-${faulty}`;
}
