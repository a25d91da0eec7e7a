// What differs between two quotes, and what today's rules and prices would change in one.

import { h } from "../dom.js";
import { capital, count, inputLabel, sentence } from "../words.js";
import { money } from "./common.js";

const LABELS = {
  "totals.discount": "Discount amount",
  "totals.tax": "Tax amount",
  "settings.discount": "Order discount, %",
  "settings.tax": "Tax, %",
  "settings.locale": "Language and region",
  "asked.text": "Asked for",
  "terms.discount": "Line discount, %",
  discount: "Whole discount, %",
  rules_fingerprint: "Rules",
  prices_fingerprint: "Price list",
};

/** The paths of fields whose every real change shows in another field too. */
const SAID_TWICE = [/^settings\.(number|date|currency)$/, /^totals\.(freight|packing)$/, /^prices\./];
const SUM_OF_A_LINE = ["quantity", "terms.quantity", "amount"];

const isTelling = ({ field }) => !SAID_TWICE.some((pattern) => pattern.test(field));

/** The path of a field in the saved quote, in words. */
function fieldLabel(path) {
  if (Object.hasOwn(LABELS, path)) return LABELS[path];
  if (path.startsWith("asked.inputs.")) return capital(inputLabel(path.replace("asked.inputs.", "")));
  return capital(path.replace(/^(settings|totals|terms|asked)\./, "").replaceAll(/[._]/g, " "));
}

function shown(text) {
  if (text == null) return "–";
  if (text === "True") return "yes";
  return text.startsWith("data:image") ? "a picture" : text;
}

/** `groups` are [title, rows], and each row is [what, one side, the other]. */
export function sideBySide(label, sides, groups) {
  const row = (cells) => h("tr", ...cells.map((cell) => h("td", cell)));
  const heading = (title) => h("tr", h("th", { colspan: sides.length + 1, scope: "rowgroup" }, title));
  const head = h("thead", h("tr", ...["What", ...sides].map((title) => h("th", { scope: "col" }, title))));
  const bodies = groups.map(([title, rows]) => h("tbody", title && heading(title), rows.map(row)));
  return h("div.differences", { role: "region", "aria-label": label }, h("table", head, bodies));
}

const rowOf = ({ field, before, after }) => [fieldLabel(field), shown(before), shown(after)];

/** Of a line that only one side has, the quantity and the amount say enough. */
function groupOfLine({ kind, position_before, position_after, title, differences }) {
  const name = `Line ${position_after ?? position_before}`;
  if (kind === "changed") return [`${name}: ${title}`, differences.filter(isTelling).map(rowOf)];
  return [`${name}, ${kind}: ${title}`, differences.filter(({ field }) => SUM_OF_A_LINE.includes(field)).map(rowOf)];
}

/** A comparison of the server's, under a title for each side. */
export function differences(comparison, before, after) {
  const groups = comparison.lines.map(groupOfLine);
  const others = comparison.differences.filter(isTelling).map(rowOf);
  if (others.length > 0) groups.push(["The whole quote", others]);
  if (groups.length === 0) return h("p.note", "The two have the same lines, terms and totals.");
  return sideBySide("Differences", [before, after], groups);
}

export function recheckResult({ rules_changed, prices_changed, changes, total_quoted, total_today }, currency) {
  const state = (name, isChanged) => `The ${name} ${isChanged ? "have changed" : "are the same"}.`;
  const said = [state("rules", rules_changed)];
  if (prices_changed == null) said.push("The server has no price list, so the prices were not checked.");
  else said.push(state("prices", prices_changed));
  if (changes.length === 0) return h("p.note", `No line would change today. ${said.join(" ")}`);
  if (total_today != null) {
    said.push(`The total would be ${money(total_today, currency)}, and was ${money(total_quoted, currency)}.`);
  }
  const lines = new Map();
  for (const { position, field, quoted, today, message } of changes) {
    const row = [fieldLabel(field), shown(quoted), [shown(today), message && h("small.under", sentence(message))]];
    lines.set(`Line ${position}`, [...(lines.get(`Line ${position}`) ?? []), row]);
  }
  return [
    h("p.note.doubt", `${count(lines.size, "line")} would change today. ${said.join(" ")}`),
    sideBySide("Changes today", ["Quoted", "Today"], [...lines]),
  ];
}
