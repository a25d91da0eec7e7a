// The quote in the making. It lives in this browser, is shared between its tabs, and outlasts a reload.

import { button, byId } from "../dom.js";
import { toast } from "../feedback.js";
import { keep, recall } from "../storage.js";

const KEY = "quote";

const blank = () => ({
  request: null, // the rows of the customer's file, as mended
  added: [], // lines from Select and Validate: {designation, quantity, inputs}
  prices: null, // a price list in place of the server's: {name, data}
  details: {},
});

export let draft;
export let isKept = true;

function showCount() {
  const lines = (draft.request?.rows.length ?? 0) + draft.added.length;
  if (lines) byId("link-quote").dataset.count = lines;
  else delete byId("link-quote").dataset.count;
}

export function loadDraft() {
  draft = { ...blank(), ...recall(KEY) };
  showCount();
}

export function saveDraft(change) {
  draft = { ...draft, ...change };
  isKept = keep(KEY, draft);
  showCount();
}

export const addToQuoteButton = (designation, inputs, style) =>
  button("Add to quote", () => {
    saveDraft({ added: [...draft.added, { designation, quantity: "1", inputs }] });
    toast(`Added ${designation} to the quote.`);
  }, style);
