// The head of the quote: who it is from and for, and its terms. The names are those of quoting/draft_terms.py.

import { pickCustomer } from "../desk/picker.js";
import { button, byId, check, disclosure, h, segments } from "../dom.js";
import { toast } from "../feedback.js";
import { textField } from "../fields.js";
import { LANGUAGES, language as pageLanguage, say } from "../language.js";
import { setup } from "../setup.js";
import { draft, isStanding } from "./draft.js";
import { encode, fileButton } from "./files.js";

const WIDE = { wide: true };
const SEVERAL_LINES = { wide: true, rows: 2 };

const CUSTOMER = [
  ["customer.name", say("Customer"), WIDE],
  ["customer.address", say("Customer's address"), SEVERAL_LINES],
  ["customer.contact", say("Customer's contact"), WIDE],
];
const NUMBER = ["number", say("Quote number"), { placeholder: say("Automatic") }];
const EACH_TIME = [
  ["reference", say("Their reference")],
  ["discount", say("Order discount, %"), { placeholder: say("As in 10 + 5") }],
  ["valid_days", say("Valid for, days")],
];
const DELIVERY = [
  ["freight", say("Freight")],
  ["packing", say("Packing")],
  ["lead_time", say("Lead time of the order"), { placeholder: say("As in 6 weeks") }],
  ["date", say("Date"), { placeholder: say("Today") }],
  ["currency", say("Currency"), { placeholder: say("The price list's") }],
  ["notes", say("Notes, one on each line"), SEVERAL_LINES],
];
const STANDING = [
  ["seller.name", say("Seller"), WIDE],
  ["seller.address", say("Seller's address"), SEVERAL_LINES],
  ["seller.contact", say("Seller's contact"), WIDE],
  ["tax", say("Tax, %")],
  ["tax_name", say("Name of the tax")],
  ["round_to", say("Round the total to"), { placeholder: say("As in 0.05") }],
  ["locale", say("Number and date format"), { placeholder: say("As in de_CH") }],
  ["terms", say("Terms"), SEVERAL_LINES],
  ["footer", say("Footer"), SEVERAL_LINES],
];

/** What a stored customer may bring, beside its name and address. */
const OF_A_CUSTOMER = ["discount", "terms", "language", "locale"];

const detail = (name) => draft.details[name] ?? setup.quote_details[name] ?? "";

/** The change for one detail. What belongs to one stored quote or one customer is not kept for the next quote. */
function withDetail(name, text) {
  const change = { details: { ...draft.details, [name]: text } };
  const isOwn = draft.isOpened || (draft.customer && OF_A_CUSTOMER.includes(name));
  if (isStanding(name) && !isOwn) change.standing = { ...draft.standing, [name]: text };
  return change;
}

const quoteLanguage = () => detail("language") || pageLanguage;

const languageOf = (locale) => (locale ?? "").toLowerCase().split(/[_-]/)[0];

/** The change for another language. A format names the months, so one of the language before follows. */
function withLanguage(language) {
  const details = { ...draft.details, language };
  if (!detail("locale") || languageOf(detail("locale")) === quoteLanguage()) {
    const ofOffice = draft.standing.locale ?? setup.quote_details.locale;
    details.locale = languageOf(ofOffice) === language ? ofOffice : "";
  }
  return { details };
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
  if (Object.hasOwn(LANGUAGES, languageOf(language))) details.language = languageOf(language);
  // An office that writes en_GB keeps that for a customer whose language is en.
  const officeLanguage = languageOf(details.locale ?? setup.quote_details.locale);
  if (language && language !== officeLanguage) details.locale = language;
  return { details, customer: { id, name } };
}

function customerRow(replace) {
  const picked = (customer) => replace(withCustomer(customer), say("The quote has the terms of {name}.", customer));
  const remove = () => {
    const nobody = { id: null, name: "", address: "", contact: "" };
    replace({ ...withCustomer(nobody), customer: null }, say("{name} was removed.", draft.customer));
  };
  return h(
    "div.row.in-use",
    h("span", say("Filed under:"), " ", h("b", draft.customer?.name ?? say("no customer"))),
    button(say("Pick a customer"), () => pickCustomer(picked), "small"),
    draft.customer &&
      !draft.stored &&
      button(say("Remove"), remove, "quiet.small", { "aria-label": say("Remove the customer") }),
  );
}

/** The language of the customer's files. Until one is chosen, it is the server's or else the page's. */
function languageField(edit) {
  const title = say("Language of the quote");
  const chosen = (code) => {
    edit(withLanguage(code), 0);
    byId("detail-locale").value = detail("locale");
  };
  const choice = segments("quote-language", title, Object.entries(LANGUAGES), chosen);
  for (const radio of choice.querySelectorAll("input")) radio.parentElement.lang = radio.value;
  check(choice, quoteLanguage());
  return h("div.field.quote-language", h("span.field-title", { "aria-hidden": "true" }, title), choice);
}

function logoRow(replace) {
  const take = (file) => {
    const size = setup.logo_bytes / 1024;
    if (file.size > setup.logo_bytes) return toast(say("A logo may have up to {size} kB.", { size }));
    encode(file, ({ data }) => replace(withDetail("logo", `data:${file.type};base64,${data}`)));
  };
  const remove = () => replace(withDetail("logo", ""), say("The logo was removed."));
  return h(
    "div.row.in-use",
    h("span", detail("logo") ? h("img.logo", { src: detail("logo"), alt: say("The seller's logo") }) : say("No logo")),
    fileButton("logo-file", say("Choose a logo"), take, "small"),
    detail("logo") && button(say("Remove"), remove, "quiet.small", { "aria-label": say("Remove the logo") }),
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
    languageField(edit),
    grid([...CUSTOMER, ...number, ...EACH_TIME]),
    disclosure("delivery", say("Freight, lead time and notes"), grid(DELIVERY)),
    disclosure("standing", say("Seller, tax and terms"), grid(STANDING), logoRow(replace)),
  ];
}
