// The parts of a calculation sheet, which Select and Validate share.

import { disclosure, h, list, table } from "./dom.js";
import { say } from "./language.js";
import { atMost, figure, percent } from "./units.js";
import { figureName, sentence } from "./words.js";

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

export const summaryFigure = ({ properties, units }, name) =>
  properties[name] == null ? say("not printed") : figure(properties[name], units[name]);

export const summary = (assembly, names = assembly.summary) =>
  names.map((name) => [figureName(name, assembly.family), summaryFigure(assembly, name)]);

/** What a check needs and what there is, as far as either is known. */
function comparedFigures(check) {
  const required = figure(check.required, check.unit);
  const available = figure(check.available, check.unit);
  if (check.required == null) return check.available == null ? "" : say("limit {available}", { available });
  if (check.utilisation == null) return say("{required}, against {available}", { required, available });
  return say("{required} of {available}", { required, available });
}

const VERDICTS = {
  passed: ["good", say("Passed")],
  failed: ["bad", say("Failed")],
  not_checked: ["", say("Not checked")],
};

function checkRow(check) {
  const [tone, word] = VERDICTS[check.status];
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
    [say("Finding"), check.message && sentence(check.message)],
    [say("Rule"), check.formula],
    [say("Working"), check.working],
    [say("Source"), check.source],
  ]);
  return h("li", disclosure(`check ${check.rule}`, line, working));
}

export const checks = ({ checks }) => h("ul.checks", checks.map(checkRow));

export function margins(margins, label = say("Margins")) {
  const columns = [
    { title: say("Input") },
    { title: say("Now"), number: true },
    { title: say("At most"), number: true },
    { title: say("Reserve"), number: true },
  ];
  const row = ({ label, value, limit, unit, reserve, title }) => [
    [label, h("small.under", say("Stopped by: {check}", { check: title }))],
    figure(value, unit),
    atMost(limit, unit),
    reserve == null ? "–" : `${Math.floor(reserve * 100 + HAIR)}\u00a0%`,
  ];
  const help = h("p.muted.small", say("How far each figure alone may rise."));
  return [help, h("div.margins", table(label, columns, margins.map(row)))];
}

/** `key` tells them from the other steps on the page. */
export function steps({ steps }, key = "steps") {
  const columns = [{ title: say("Figure") }, { title: say("Value"), number: true }];
  const row = ({ label, name, working, source, value, unit }) => [
    [label, " ", h("span.muted", name), h("small.under", working), h("small.under", source)],
    figure(value, unit),
  ];
  const title = say("Figures on the way");
  return steps.length > 0 && disclosure(key, title, table(title, columns, steps.map(row)));
}

export function warnings({ warnings, message }) {
  const shown = warnings.filter((warning) => warning !== message);
  return shown.length > 0 && h("div.note.doubt", h("h3.unseen", say("Warnings")), list(shown.map(sentence)));
}

export const advice = ({ advice }) => advice.length > 0 && list(advice.map(sentence));
