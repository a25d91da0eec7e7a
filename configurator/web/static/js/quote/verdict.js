// What Validate and Quote both show of an answered row. documents/draft_answer.py says what a row holds.

import { couplingLink } from "../coupling/link.js";
import { h, list } from "../dom.js";
import { say, sayCount } from "../language.js";
import { sentence, tone } from "../words.js";
import { forThePage } from "./reading.js";

export const isGood = ({ line }) => tone(line.status) === "good";

/** How many lines there are, and how many of them are held back. `others` counts those that have no verdict. */
export function tally(rows, others = 0) {
  const held = rows.filter((row) => !isGood(row)).length;
  const lines = sayCount("{count} line", "{count} lines", rows.length + others);
  if (held === 0) return say("{lines}, all in order", { lines });
  return say("{lines}, {held} held back", { lines, held });
}

/** The designation, or the spare part of it. It links to the coupling's own page. */
export function offered({ line: { designation, part } }) {
  if (!part) return couplingLink(designation);
  const [before, after] = say("part {part} of {designation}", { part }).split("{designation}");
  return [before, couplingLink(designation), after];
}

/** Notes that stay out of the customer's files. */
export function sellerNotes(notes) {
  if (notes.length === 0) return null;
  return h("div.note.for-seller", h("p", say("For you, not for the customer:")), list(notes.map(forThePage)));
}

/** The warnings that the customer sees too. */
export function warningsOf({ line }) {
  const warnings = line.warnings.filter((warning) => warning !== line.message);
  return warnings.length > 0 && h("div.note.doubt", list(warnings.map(sentence)));
}
