// The quote in the making. It lives in this browser, is shared between its tabs, and outlasts a reload.
// quoting/draft.py reads the same shape.

import { addressOf } from "../address.js";
import { button, byId } from "../dom.js";
import { toast } from "../feedback.js";
import { say } from "../language.js";
import { setup } from "../setup.js";
import { keep, recall } from "../storage.js";

const KEY = "quote";
export const NOT_KEPT = say("This browser has no room to keep the quote, so a reload would lose the latest changes.");

/** The details that stay the same from one quote to the next. */
export const isStanding = (name) => /^(seller\..*|tax|tax_name|terms|locale|logo|footer|round_to)$/.test(name);

/** What an alternative points to when its line has gone with its file. */
const LINE_OF_ANOTHER_FILE = "gone";
const isOfFile = (key) => key.startsWith("row-");

const blank = () => ({
  file: null, // the customer's: {name, data}, with the data in base64
  mapping: {},
  decimal: null,
  sheet: null,
  edits: {}, // by row number and column index
  removed: [], // row numbers
  added: [], // lines that are not of the file: {key, designation, quantity, reference, discount, inputs}
  free: null, // free lines: {key, description, quantity, unit, price, article}; null for the server's
  terms: {}, // each line's commercial terms, by its key; that of a file's line is as in "row-7"
  updates: {}, // by key: what a line asks for since a click or Select changed it: {designation, text, inputs, part}
  confirmed: {}, // by key: the words of a line that the user has called harmless
  rowsId: "", // changes when the row numbers come to mean other rows
  minimize: null,
  prices: null, // a price list in place of the server's: {name, data}
  details: {}, // the settings; one that is missing is the server's
  customer: null, // the stored customer that it is filed under: {id, name}
  stored: null, // the stored quote that it edits: {number, version, revision, status}
  quoted: null, // the prices of the quote that it was opened from
  isOpened: false, // from a saved quote, whose seller and terms are not those of the next
  edited: true, // since it was opened or stored
  identity: null, // tells it from the quote before it
});

export const newKey = () => `line-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;

/** The draft in the browser's storage. One of an earlier release has no keys, and no standing details. */
function recalled() {
  const kept = { ...blank(), ...recall(KEY) };
  kept.added = kept.added.map((line, index) => ({ key: `added-${index}`, ...line }));
  kept.standing ??= Object.fromEntries(Object.entries(kept.details).filter(([name]) => isStanding(name)));
  return kept;
}

export let draft = recalled();
export let isKept = true;

/** The change counts as an edit, unless it gives `edited` itself. */
export function saveDraft(change) {
  draft = { ...draft, edited: true, ...change };
  isKept = keep(KEY, draft);
  showCount();
}

export const hasLines = () => Boolean(draft.file) || draft.added.length > 0;

export const freeLines = () => draft.free ?? setup.free_lines;

export const termsOf = (key) => draft.terms[key] ?? setup.free_line_terms[key] ?? {};

/** The change that starts another quote. The price list stays. */
export const newQuote = () => ({ ...blank(), prices: draft.prices, details: draft.standing, identity: newKey() });

/** The change that puts a saved quote, as the server has opened it, in the place of this one. */
export const openedQuote = (opened) => ({
  ...newQuote(),
  ...opened,
  prices: draft.prices,
  isOpened: true,
  edited: false,
});

/** Whether starting another quote would lose something. */
export const hasUnstoredWork = () => hasLines() && draft.edited;

/** The change that forgets all that is held by the row numbers of the file. */
export function withoutMends() {
  const terms = {};
  for (const [key, own] of Object.entries(draft.terms)) {
    if (isOfFile(key)) continue;
    terms[key] = isOfFile(own.alternative_to ?? "") ? { ...own, alternative_to: LINE_OF_ANOTHER_FILE } : own;
  }
  const ofAdded = (byKey) => Object.fromEntries(Object.entries(byKey).filter(([key]) => !isOfFile(key)));
  const [updates, confirmed] = [ofAdded(draft.updates), ofAdded(draft.confirmed)];
  return { edits: {}, removed: [], terms, updates, confirmed, rowsId: newKey() };
}

export const withoutFile = () => ({ file: null, mapping: {}, decimal: null, sheet: null, ...withoutMends() });

export function withLine(designation, inputs) {
  const line = { key: newKey(), designation, quantity: "1", reference: "", discount: "", inputs };
  return { added: [...draft.added, line] };
}

/** The change that adds the entries of a pasted list, each with what clicks have made of it. */
export function withPasted(entries) {
  const change = { added: [...draft.added], updates: { ...draft.updates }, confirmed: { ...draft.confirmed } };
  for (const { added, row } of entries) {
    const key = newKey();
    change.added.push({ ...added, key });
    if (row.update) change.updates[key] = row.update;
    if (row.confirmed.length > 0) change.confirmed[key] = row.confirmed;
  }
  return change;
}

/** The change that gives one line its `update`, or its `confirmed` words. An update of null takes it away. */
export function withClicks(key, { update, confirmed }) {
  if (confirmed) return { confirmed: { ...draft.confirmed, [key]: confirmed } };
  const updates = { ...draft.updates, [key]: update };
  if (!update) delete updates[key];
  return { updates };
}

/** What names a line in an address. Keys come again in the next quote and the next file, so it names those too. */
export const lineId = (key) => [key, draft.identity ?? "", isOfFile(key) ? draft.rowsId : ""].join("~");

function hasLine(key) {
  if (!isOfFile(key)) return draft.added.some((line) => line.key === key);
  return Boolean(draft.file) && !draft.removed.some((number) => key === `row-${number}`);
}

/** Gives a line what Select has made of it, and goes back to the quote. Its quantity, reference and terms stay. */
export function updateFromSelect(id, designation, inputs) {
  const [key] = id.split("~");
  if (id === lineId(key) && hasLine(key)) {
    saveDraft(withClicks(key, { update: { ...draft.updates[key], designation, inputs } }));
    toast(say("The line was updated to {designation}.", { designation }));
  } else {
    saveDraft(withLine(designation, inputs));
    toast(say("That line is no longer in the quote, so {designation} was added as a new one.", { designation }));
  }
  location.hash = addressOf("quote");
}

export function onChangeInAnotherTab(changed) {
  addEventListener("storage", ({ key }) => {
    if (!key?.endsWith(`.${KEY}`)) return;
    draft = recalled();
    showCount();
    changed();
  });
}

function showCount() {
  if (draft.added.length > 0 && !draft.file) byId("link-quote").dataset.count = draft.added.length;
  else delete byId("link-quote").dataset.count;
}

export function addToQuoteButton(designation, inputs, style) {
  const add = () => {
    saveDraft(withLine(designation, inputs));
    let told = say("Added {designation} to the quote.", { designation });
    if (draft.stored) told = say("Added {designation} to {number}.", { designation, number: draft.stored.number });
    toast(isKept ? told : `${told} ${NOT_KEPT}`);
  };
  return button(say("Add to quote"), add, style);
}

showCount();
