// What the views of the store share: its addresses, and its statuses, times and amounts in words.

import { h } from "../dom.js";
import { decimalMark, language, locale, say } from "../language.js";

/** The word for each. */
export const STATUSES = { draft: say("Draft"), sent: say("Sent"), won: say("Won"), lost: say("Lost") };
const TONES = { draft: "", sent: "doubt", won: "good", lost: "bad" };

export const quotePath = (number) => `api/v1/quotes/${encodeURIComponent(number)}`;

export const quoteBadge = (status) => h(`span.badge.${TONES[status]}`, STATUSES[status]);

/** In the browser's own time zone. */
export function moment(time) {
  const style = { dateStyle: "medium", timeStyle: "short" };
  return new Date(time).toLocaleString(language === "en" ? "en-GB" : locale, style);
}

/** The blanks `name` and `time` of a message that says who did something, and when. */
export const byWhom = (name, time) => ({ name, time: moment(time) });

/** Tells the second of two editors. */
export function conflictNote(subject, name, time) {
  const told = say("{subject} was changed by {name} on {time}, after you opened it.", {
    subject,
    ...byWhom(name, time),
  });
  return h("p.note.doubt", { role: "alert" }, told, " ", say("Your changes are not stored, and are all still here."));
}

/** The server's exact figure, with marks between its thousands. */
export function money(amount, currency) {
  const grouped = amount.replace(".", decimalMark).replace(/^\d+/, (whole) => BigInt(whole).toLocaleString(language));
  return currency ? `${grouped} ${currency}` : grouped;
}

/** A search field that is named only for screen readers. `changed` gets the text after each key. */
export function searchField(label, changed) {
  const oninput = ({ target }) => changed(target.value);
  return h("input.search", { type: "text", role: "searchbox", "aria-label": label, placeholder: label, oninput });
}

export const SEARCH_PAUSE = 250;
