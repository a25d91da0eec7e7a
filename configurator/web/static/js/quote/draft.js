// The quote in the making. It lives in this browser, is shared between its tabs, and outlasts a reload.
// quoting/draft.py reads the same shape.

import { button, byId } from "../dom.js";
import { toast } from "../feedback.js";
import { keep, recall } from "../storage.js";

const KEY = "quote";
export const NOT_KEPT = "This browser has no room to keep the quote, so a reload would lose the latest changes.";

export const withoutFile = () => ({
  file: null, // the customer's: {name, data}, with the data in base64
  mapping: {},
  decimal: null,
  sheet: null,
  edits: {}, // by row number and column index
  removed: [], // row numbers
});

const blank = () => ({
  ...withoutFile(),
  added: [], // lines from Select and Validate: {designation, quantity, reference, discount, inputs}
  prices: null, // a price list in place of the server's: {name, data}
  details: {},
});

export let draft = { ...blank(), ...recall(KEY) };
export let isKept = true;

export function saveDraft(change) {
  draft = { ...draft, ...change };
  isKept = keep(KEY, draft);
  showCount();
}

export function onChangeInAnotherTab(changed) {
  addEventListener("storage", ({ key }) => {
    if (!key?.endsWith(`.${KEY}`)) return;
    draft = { ...blank(), ...recall(KEY) };
    showCount();
    changed();
  });
}

function showCount() {
  if (draft.added.length > 0 && !draft.file) byId("link-quote").dataset.count = draft.added.length;
  else delete byId("link-quote").dataset.count;
}

export const addToQuoteButton = (designation, inputs, style) =>
  button(
    "Add to quote",
    () => {
      saveDraft({ added: [...draft.added, { designation, quantity: "1", reference: "", discount: "", inputs }] });
      toast(`Added ${designation} to the quote. ${isKept ? "" : NOT_KEPT}`);
    },
    style,
  );

showCount();
