// What differs between two quotes, and what today's rules and prices would change in one.

import { h } from "../dom.js";
import { say, sayCount, toSay } from "../language.js";
import { sentence, statusText } from "../words.js";
import { money } from "./common.js";
import { fieldLabel } from "./labels.js";

const HEADINGS = {
  changed: toSay("Line {position}: {title}"),
  added: toSay("Line {position}, added: {title}"),
  removed: toSay("Line {position}, removed: {title}"),
};

/** The paths of fields whose every real change shows in another field too. */
const SAID_TWICE = [/^settings\.(number|date|currency)$/, /^totals\.(freight|packing)$/, /^prices\./];
const SUM_OF_A_LINE = ["quantity", "terms.quantity", "amount"];

const isTelling = ({ field }) => !SAID_TWICE.some((pattern) => pattern.test(field));

function shown(field, text) {
  if (text == null) return "–";
  if (field === "status") return statusText(text);
  if (text === "True") return say("yes");
  return text.startsWith("data:image") ? say("a picture") : text;
}

/** `groups` are [title, rows], and each row is [what, one side, the other]. */
export function sideBySide(label, sides, groups) {
  const row = (cells) => h("tr", ...cells.map((cell) => h("td", cell)));
  const heading = (title) => h("tr", h("th", { colspan: sides.length + 1, scope: "rowgroup" }, title));
  const head = h("thead", h("tr", ...[say("What"), ...sides].map((title) => h("th", { scope: "col" }, title))));
  const bodies = groups.map(([title, rows]) => h("tbody", title && heading(title), rows.map(row)));
  return h("div.differences", { role: "region", "aria-label": label }, h("table", head, bodies));
}

const rowOf = ({ field, before, after }) => [fieldLabel(field), shown(field, before), shown(field, after)];

/** Of a line that only one side has, the quantity and the amount say enough. */
function groupOfLine({ kind, position_before, position_after, title, differences }) {
  const heading = say(HEADINGS[kind], { position: position_after ?? position_before, title });
  if (kind === "changed") return [heading, differences.filter(isTelling).map(rowOf)];
  return [heading, differences.filter(({ field }) => SUM_OF_A_LINE.includes(field)).map(rowOf)];
}

/** A comparison of the server's, under a title for each side. */
export function differences(comparison, before, after) {
  const groups = comparison.lines.map(groupOfLine);
  const others = comparison.differences.filter(isTelling).map(rowOf);
  if (others.length > 0) groups.push([say("The whole quote"), others]);
  if (groups.length === 0) return h("p.note", say("The two have the same lines, terms and totals."));
  return sideBySide(say("Differences"), [before, after], groups);
}

export function recheckResult({ rules_changed, prices_changed, changes, total_quoted, total_today }, currency) {
  const said = [rules_changed ? say("The rules have changed.") : say("The rules are the same.")];
  if (prices_changed == null) said.push(say("The server has no price list, so the prices were not checked."));
  else said.push(prices_changed ? say("The prices have changed.") : say("The prices are the same."));
  if (changes.length === 0) return h("p.note", [say("No line would change today."), ...said].join(" "));
  if (total_today != null) {
    const totals = { today: money(total_today, currency), quoted: money(total_quoted, currency) };
    said.push(say("The total would be {today}, and was {quoted}.", totals));
  }
  const lines = new Map();
  for (const { position, field, quoted, today, message } of changes) {
    const reason = message && h("small.under", sentence(message));
    const row = [fieldLabel(field), shown(field, quoted), [shown(field, today), reason]];
    const name = say("Line {position}", { position });
    lines.set(name, [...(lines.get(name) ?? []), row]);
  }
  said.unshift(sayCount("{count} line would change today.", "{count} lines would change today.", lines.size));
  return [
    h("p.note.doubt", said.join(" ")),
    sideBySide(say("Changes today"), [say("Quoted"), say("Today")], [...lines]),
  ];
}
