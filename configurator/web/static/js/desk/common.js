// What the views of the store share: its addresses, and its statuses, times and amounts in words.

import { h } from "../dom.js";
import { capital } from "../words.js";

export const STATUSES = ["draft", "sent", "won", "lost"];
const TONES = { draft: "", sent: "doubt", won: "good", lost: "bad" };

export const quotePath = (number) => `api/v1/quotes/${encodeURIComponent(number)}`;

export const quoteBadge = (status) => h(`span.badge.${TONES[status]}`, capital(status));

/** In the browser's own time zone. */
export const moment = (time) => new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });

export const byWhom = (name, time) => `by ${name} on ${moment(time)}`;

/** Tells the second of two editors. */
export function conflictNote(subject, name, time) {
  const told = `${subject} was changed ${byWhom(name, time)}, after you opened it.`;
  return h("p.note.doubt", { role: "alert" }, `${told} Your changes are not stored, and are all still here.`);
}

/** The server's exact figure, with marks between its thousands. */
export function money(amount, currency) {
  const grouped = amount.replace(/^\d+/, (whole) => BigInt(whole).toLocaleString("en"));
  return currency ? `${grouped} ${currency}` : grouped;
}

/** A search field that is named only for screen readers. `changed` gets the text after each key. */
export function searchField(label, changed) {
  const oninput = ({ target }) => changed(target.value);
  return h("input.search", { type: "text", role: "searchbox", "aria-label": label, placeholder: label, oninput });
}

export const SEARCH_PAUSE = 250;
