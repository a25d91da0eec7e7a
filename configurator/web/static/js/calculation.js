// The parts of a calculation sheet, which Select and Validate share.

import { disclosure, h, list, table } from "./dom.js";
import { atMost, figure, percent } from "./units.js";
import { sentence, symbol } from "./words.js";

const NEAR_THE_LIMIT = 0.95;
/** Keeps a whole percentage that floats miss by a hair from being rounded down. */
const HAIR = 1e-6;

function toneOfBar({ status, utilisation }) {
  if (status === "failed") return "bad";
  return utilisation > NEAR_THE_LIMIT ? "doubt" : "good";
}

export function bar(check) {
  const tone = toneOfBar(check);
  const filled = h("span");
  filled.style.width = `${Math.max(0, Math.min(1, check.utilisation)) * 100}%`;
  return h(`span.utilisation.${tone}`, h("span.bar", filled), h("b", percent(check.utilisation)));
}

export const facts = (pairs) =>
  h(
    "dl.facts",
    pairs.filter((pair) => pair?.[1]).map(([term, text]) => h("div", h("dt", term), h("dd", text))),
  );

export const summary = ({ summary, properties, units }) =>
  summary.map((name) => [
    symbol(name),
    properties[name] == null ? "not printed" : figure(properties[name], units[name]),
  ]);

/** What a check needs and what there is, as far as either is known. */
function comparedFigures(check) {
  const required = figure(check.required, check.unit);
  const available = figure(check.available, check.unit);
  if (check.required == null) return check.available == null ? "" : `limit ${available}`;
  return check.utilisation == null ? `${required}, against ${available}` : `${required} of ${available}`;
}

function checkRow(check) {
  const verdict = { passed: ["good", "Passed"], failed: ["bad", "Failed"], not_checked: ["", "Not checked"] };
  const [tone, word] = verdict[check.status];
  const line = [
    h("span.check-title", check.title),
    h("span.check-figures", comparedFigures(check)),
    h(
      "span.check-verdict",
      check.utilisation != null && bar(check),
      (check.utilisation == null || tone === "bad") && h(`span.badge.${tone}`, word),
    ),
  ];
  const working = facts([
    ["Finding", check.message && sentence(check.message)],
    ["Rule", check.formula],
    ["Working", check.working],
    ["Source", check.source],
  ]);
  return h("li", disclosure(`check ${check.rule}`, line, working));
}

export const checks = ({ checks }) => h("ul.checks", checks.map(checkRow));

export function margins(margins) {
  const columns = [
    { title: "Input" },
    { title: "Now", number: true },
    { title: "At most", number: true },
    { title: "Reserve", number: true },
  ];
  const row = ({ label, value, limit, unit, reserve, title }) => [
    [label, h("small.under", `Stopped by: ${title}`)],
    figure(value, unit),
    atMost(limit, unit),
    reserve == null ? "–" : `${Math.floor(reserve * 100 + HAIR)}\u00a0%`,
  ];
  return [h("p.muted.small", "How far each figure alone may rise."), table("Margins", columns, margins.map(row))];
}

export function steps({ steps }) {
  const columns = [{ title: "Figure" }, { title: "Value", number: true }];
  const row = ({ label, name, working, source, value, unit }) => [
    [label, " ", h("span.muted", name), h("small.under", working), h("small.under", source)],
    figure(value, unit),
  ];
  const title = "Figures on the way";
  return steps.length > 0 && disclosure("steps", title, table(title, columns, steps.map(row)));
}

export function warnings({ warnings, message }) {
  const shown = warnings.filter((warning) => warning !== message);
  return shown.length > 0 && h("div.note.doubt", h("h3.unseen", "Warnings"), list(shown.map(sentence)));
}

export const advice = ({ advice }) => advice.length > 0 && list(advice.map(sentence));
