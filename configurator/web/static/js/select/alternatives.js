// The selected assembly and its alternatives, in one table to compare.

import { priceText } from "../assembly/price.js";
import { bar, summaryFigure } from "../calculation.js";
import { couplingLink } from "../coupling/link.js";
import { button, card, h, list } from "../dom.js";
import { say } from "../language.js";
import { declared, familyOf } from "../setup.js";
import {
  asText,
  capital,
  figureName,
  inputLabel,
  meaningOf,
  plain,
  sentence,
  shortened,
  valueLabel,
} from "../words.js";

/** Each has a designation, and perhaps an assembly, the check that governs it, and a price. */
function contenders({ selection, governing, price, rivals, rival_prices }) {
  const { assembly } = selection;
  const others = selection.alternatives.map((each, index) => ({
    ...each,
    ...rivals[index],
    price: rival_prices[index],
  }));
  return [{ designation: assembly.designation, assembly, governing, price }, ...others];
}

function sizeOf({ family, choices }) {
  const { ladder } = familyOf(family);
  return choices[ladder] == null ? null : valueLabel(ladder, asText(choices[ladder]), declared(ladder, family));
}

/** Those in which any contender has something to show. */
function columnsFor(all) {
  const { family } = all[0].assembly;
  const figures = [...new Set(all.flatMap(({ assembly }) => assembly?.summary ?? []))];
  const figureColumn = (name) => ({
    title: figureName(name, family),
    cell: ({ assembly }) => assembly && summaryFigure(assembly, name),
  });
  const columns = [
    { title: inputLabel(familyOf(family).ladder, family), cell: ({ assembly }) => assembly && sizeOf(assembly) },
    ...figures.map(figureColumn),
    { title: say("Utilisation"), cell: ({ governing }) => governing?.utilisation != null && bar(governing) },
    { title: say("List price"), cell: ({ price }) => price && priceText(price.amount) },
  ];
  return columns.filter(({ cell }) => all.some(cell));
}

/** The meanings of the codes in which it differs from the selected assembly. */
function otherCodes(assembly, selected) {
  const meanings = [];
  for (const [name, value] of Object.entries(assembly?.choices ?? {})) {
    const meaning = meaningOf(name, asText(value), assembly.family);
    if (meaning && value !== selected.choices[name]) meanings.push(`${value}: ${meaning}`);
  }
  return meanings.length > 0 && h("p.muted", meanings.join(" · "));
}

function points(style, label, texts) {
  const items = texts.map((text) => h("li", plain(text)));
  return texts.length > 0 && h(`ul.points.${style}`, { "aria-label": label }, items);
}

function remarks({ designation, assembly, reason, gains, costs, change }, selected, apply) {
  const label = say("Use this: {designation}", { designation: shortened(designation) });
  return h(
    "div.rival-remarks",
    h(
      "div",
      h("p", capital(plain(reason))),
      otherCodes(assembly, selected),
      points("gains", say("Gains"), gains),
      points("costs", say("Costs"), costs),
    ),
    button(say("Use this"), () => apply(change), "small", { "aria-label": label }),
  );
}

export function alternativesCard(answer, { apply }) {
  if (answer.selection.alternatives.length === 0) return null;
  const all = contenders(answer);
  const [selected, ...rivals] = all;
  const columns = columnsFor(all);
  const figuresRow = (contender, note) =>
    h(
      "tr",
      h("th", { scope: "row" }, couplingLink(contender.designation), note),
      columns.map(({ cell }) => h("td.number", cell(contender) || "–")),
    );
  const remarksRow = (rival) =>
    h("tr", h("td", { colspan: columns.length + 1 }, remarks(rival, selected.assembly, apply)));
  const head = h(
    "tr",
    h("th", { scope: "col" }, say("Designation")),
    columns.map(({ title }) => h("th.number", { scope: "col" }, title)),
  );
  const comparison = h(
    "table",
    h("thead", head),
    h("tbody.chosen", figuresRow(selected, h("small.under", say("Selected")))),
    rivals.map((rival) => h("tbody", figuresRow(rival), remarksRow(rival))),
  );
  const title = say("Alternatives");
  return card(title, h("div.table-frame.rivals", { tabindex: 0, role: "region", "aria-label": title }, comparison));
}

export function obstaclesCard({ why_not_smaller }) {
  const item = ([designation, stops]) => [
    h("b", couplingLink(designation)),
    ": ",
    stops.map(({ message }) => sentence(message)).join(" "),
  ];
  const items = [...Map.groupBy(why_not_smaller, (each) => each.designation)].map(item);
  return items.length > 0 && card(say("Why not smaller"), list(items));
}
