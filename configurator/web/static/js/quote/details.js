// The head of the quote: who it is from and for, and its terms. The names are those of quoting/draft_details.py.

import { pickCustomer } from "../desk/picker.js";
import { button, disclosure, h } from "../dom.js";
import { toast } from "../feedback.js";
import { textField } from "../fields.js";
import { setup } from "../setup.js";
import { draft, isStanding } from "./draft.js";
import { encode, fileButton } from "./files.js";

const WIDE = { wide: true };
const SEVERAL_LINES = { wide: true, rows: 2 };

const party = (name, title) => [
  [`${name}.name`, title, WIDE],
  [`${name}.address`, `${title}'s address`, SEVERAL_LINES],
  [`${name}.contact`, `${title}'s contact`, WIDE],
];

const NUMBER = ["number", "Quote number", { placeholder: "Automatic" }];
const EACH_TIME = [
  ["reference", "Their reference"],
  ["discount", "Order discount, %", { placeholder: "As in 10 + 5" }],
  ["valid_days", "Valid for, days"],
];
const DELIVERY = [
  ["freight", "Freight"],
  ["packing", "Packing"],
  ["lead_time", "Lead time of the order", { placeholder: "As in 6 weeks" }],
  ["date", "Date", { placeholder: "Today" }],
  ["currency", "Currency", { placeholder: "The price list's" }],
  ["notes", "Notes, one on each line", SEVERAL_LINES],
];
const STANDING = [
  ...party("seller", "Seller"),
  ["tax", "Tax, %"],
  ["tax_name", "Name of the tax"],
  ["round_to", "Round the total to", { placeholder: "As in 0.05" }],
  ["locale", "Language and region"],
  ["terms", "Terms", SEVERAL_LINES],
  ["footer", "Footer", SEVERAL_LINES],
];

/** What a stored customer may bring, beside its name and address. */
const OF_A_CUSTOMER = ["discount", "terms", "locale"];

const detail = (name) => draft.details[name] ?? setup.quote_details[name] ?? "";

/** The change for one detail. What belongs to one stored quote or one customer is not kept for the next quote. */
function withDetail(name, text) {
  const change = { details: { ...draft.details, [name]: text } };
  const isOwn = draft.isOpened || (draft.customer && OF_A_CUSTOMER.includes(name));
  if (isStanding(name) && !isOwn) change.standing = { ...draft.standing, [name]: text };
  return change;
}

/** The details, without the terms that the present customer brought. */
function withoutCustomersTerms() {
  const details = { ...draft.details };
  if (!draft.customer) return details;
  for (const name of OF_A_CUSTOMER) details[name] = draft.standing[name] ?? setup.quote_details[name] ?? "";
  return details;
}

/** The change that addresses the quote to a stored customer, on that customer's terms. */
export function withCustomer({ id, name, address, contact, language, discount, terms }) {
  const details = withoutCustomersTerms();
  Object.assign(details, { "customer.name": name, "customer.address": address, "customer.contact": contact });
  if (discount) details.discount = discount;
  if (terms) details.terms = terms;
  // An office that writes en_GB keeps that for a customer whose language is en.
  const [officeLanguage] = (details.locale ?? setup.quote_details.locale ?? "").split(/[_-]/);
  if (language && language !== officeLanguage) details.locale = language;
  return { details, customer: { id, name } };
}

function customerRow(replace) {
  const picked = (customer) => replace(withCustomer(customer), `The quote has the terms of ${customer.name}.`);
  const remove = () => {
    const nobody = { id: null, name: "", address: "", contact: "" };
    replace({ ...withCustomer(nobody), customer: null }, `${draft.customer.name} was removed.`);
  };
  return h(
    "div.row.in-use",
    h("span", "Filed under: ", h("b", draft.customer?.name ?? "no customer")),
    button("Pick a customer", () => pickCustomer(picked), "small"),
    draft.customer && !draft.stored && button("Remove", remove, "quiet.small", { "aria-label": "Remove the customer" }),
  );
}

function logoRow(replace) {
  const take = (file) => {
    if (file.size > setup.logo_bytes) return toast(`A logo may have up to ${setup.logo_bytes / 1024} kB.`);
    encode(file, ({ data }) => replace(withDetail("logo", `data:${file.type};base64,${data}`)));
  };
  const remove = () => replace(withDetail("logo", ""), "The logo was removed.");
  return h(
    "div.row.in-use",
    h("span", detail("logo") ? h("img.logo", { src: detail("logo"), alt: "The seller's logo" }) : "No logo"),
    fileButton("logo-file", "Choose a logo", take, "small"),
    detail("logo") && button("Remove", remove, "quiet.small", { "aria-label": "Remove the logo" }),
  );
}

/** `actions` are edit(change), and replace(change, what) for one that can be undone. */
export function detailsForm({ edit, replace }) {
  const field = ([name, label, look]) => {
    const changed = (text) => edit(withDetail(name, text));
    return textField(`detail-${name}`, label, detail(name), changed, {
      placeholder: setup.quote_defaults[name],
      ...look,
    });
  };
  const grid = (fields) => h("div.field-grid", fields.map(field));
  const number = draft.stored ? [] : [NUMBER];
  return [
    customerRow(replace),
    grid([...party("customer", "Customer"), ...number, ...EACH_TIME]),
    disclosure("delivery", "Freight, lead time and notes", grid(DELIVERY)),
    disclosure("standing", "Seller, tax and terms", grid(STANDING), logoRow(replace)),
  ];
}
