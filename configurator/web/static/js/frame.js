// The words of what surrounds every view, and the switch between languages.

import { byId, fill, h } from "./dom.js";
import { LANGUAGES, carryOver, language, say, switchLanguage } from "./language.js";

export const VIEW_TITLES = {
  select: say("Select"),
  validate: say("Validate"),
  quote: say("Quote"),
  stored: say("Stored"),
  customers: say("Customers"),
  catalogue: say("Catalogue"),
  coupling: say("Product"),
};

/** Those that have a link in the header. */
export const LINKED_VIEWS = Object.keys(VIEW_TITLES).filter((view) => byId(`link-${view}`));

/** By the id of the element that shows each. */
const TEXTS = {
  skip: say("Skip to content"),
  "units-title": say("Units"),
  "units-metric": say("Metric"),
  "units-us": say("US"),
  "language-title": say("Language"),
  disclaimer: say("Figures come from the catalogues that each result names. This is not the maker's own tool."),
  "token-title": say("This server needs its token"),
  "token-help": say("Whoever runs the server can give it to you."),
  "token-label": say("API token"),
  "token-remember-label": say("Remember it on this device"),
  "token-continue": say("Continue"),
};

/** It needs nothing from the server, so the dialogue that asks for the token has its words too. */
export function wordFrame() {
  for (const [id, text] of Object.entries(TEXTS)) byId(id).textContent = text;
  for (const view of LINKED_VIEWS) byId(`link-${view}`).textContent = VIEW_TITLES[view];
  byId("views").ariaLabel = say("Views");
  if (language !== "en") byId("disclaimer").append(" ", say("The translations are model-made."));
  offerLanguages(byId("language"));
}

function offerLanguages(list) {
  const option = ([code, name]) => h("option", { value: code, lang: code, selected: code === language }, name);
  fill(list, Object.entries(LANGUAGES).map(option));
  list.onchange = () => switchLanguage(list.value);
  if (carryOver("on-switch", () => document.activeElement === list)) list.focus();
}

/** Each view's link holds what was typed there. Gives the links from before a switch of language, by view. */
export function carryLinksOver() {
  const hashOf = (view) => [view, byId(`link-${view}`).hash];
  const hashes = carryOver("links", () => Object.fromEntries(LINKED_VIEWS.map(hashOf))) ?? {};
  for (const [view, hash] of Object.entries(hashes)) byId(`link-${view}`).hash = hash;
  return hashes;
}
