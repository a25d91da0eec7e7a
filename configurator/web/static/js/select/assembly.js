// The sheet of the selected assembly.

import { linkTo } from "../address.js";
import { advice, bar, checks, facts, margins, steps, summary, warnings } from "../calculation.js";
import { button, card, disclosure, h, list, table } from "../dom.js";
import { copyButton, downloadButton } from "../feedback.js";
import { addToQuoteButton } from "../quote/draft.js";
import { declared } from "../setup.js";
import { figure, unitSystem, withUnit } from "../units.js";
import { capital, inputLabel, plain, sentence, symbol } from "../words.js";

export function assemblySheet(answer, context) {
  const { selection } = answer;
  const metricWorking =
    unitSystem() === "us" && h("p.muted.small", "Workings and messages keep the catalogue's units.");
  return [
    heading(answer, context),
    h(
      "div.beside",
      h(
        "div.stack",
        selection.checks.length > 0 && card("Checks", checks(selection), steps(selection), metricWorking),
        answer.plots.map((plot) => h("div.card", picture(plot, `Plot for ${selection.assembly.designation}`))),
        answer.margins.length > 0 && card("Margins", margins(answer.margins)),
      ),
      h("div.stack", outline(answer, context), assumptions(selection, context)),
    ),
    selection.advice.length > 0 && card("Advice", advice(selection)),
    alternatives(answer, context),
    billOfMaterial(answer.bom),
    card(
      "Order text",
      h(
        "div.order-text",
        h("p", selection.assembly.order_text),
        copyButton("Copy", "order text", () => selection.assembly.order_text),
      ),
    ),
  ];
}

const sheetButton = (label, format, inputs, style) =>
  downloadButton(label, "api/v1/datasheet", () => ({ ...inputs, format }), style);

function heading({ selection, governing, headline }, { inputs }) {
  const { assembly } = selection;
  const choices = Object.entries(assembly.choices).map(([name, value]) => [
    inputLabel(name),
    withUnit(figure(value), declared(name)?.unit),
  ]);
  const tone = selection.checks.some((check) => check.status === "not_checked") ? "doubt" : "good";
  return h(
    `section.card.stack.verdict.${tone}`,
    h(
      "div.hero",
      h(
        "div",
        h("p.eyebrow", assembly.title),
        h(
          "div.row",
          h("h2.designation", assembly.designation),
          copyButton("Copy", "designation", () => assembly.designation),
        ),
      ),
      h(
        "div.row",
        addToQuoteButton(assembly.designation, inputs, "primary"),
        sheetButton("Data sheet", "pdf", inputs),
        copyButton("Copy link", "link", () => linkTo("select"), ""),
      ),
    ),
    selection.checks.length > 0 && h("p.checked", h(`span.badge.${tone}`, headline)),
    h("div.key-figures", facts([...choices, ...summary(assembly), governing && [governing.title, bar(governing)]])),
    warnings(selection),
  );
}

// As an image, nothing in a drawing can run.
const picture = (svg, alt) => h("img.drawing", { alt, src: `data:image/svg+xml,${encodeURIComponent(svg)}` });

function outline({ selection: { assembly }, drawing }, { inputs }) {
  const mounting = assembly.mounting.map(({ side, part, text }) => [
    `${capital(side)} side`,
    part ? `Part ${part}: ${text}` : text,
  ]);
  const figures = Object.entries(assembly.properties).map(([name, value]) => [
    symbol(name),
    figure(value, assembly.units[name]),
  ]);
  return h(
    "section.card",
    h(
      "div.card-head",
      h("h2", drawing ? "Outline" : "Figures"),
      drawing &&
        h(
          "div.row",
          ["svg", "dxf"].map((format) => sheetButton(format.toUpperCase(), format, inputs, "small")),
        ),
    ),
    drawing && picture(drawing, `Outline of ${assembly.designation}`),
    mounting.length > 0 && facts(mounting),
    disclosure("properties", "All dimensions and ratings", h("div.figure-grid", facts(figures))),
  );
}

function assumptions({ inputs }, { knows, focus }) {
  const assumed = Object.entries(inputs).filter(([name, input]) => input.assumed && knows(name));
  const item = ([name, { value, unit, note }]) =>
    h(
      "button.assumption",
      { type: "button", onclick: () => focus(name) },
      h("span", inputLabel(name)),
      h("b", figure(value, unit)),
      note && h("small", plain(note)),
    );
  return (
    assumed.length > 0 &&
    h(
      "section.card",
      h("div.card-head", h("h2", "Assumed"), h("span.muted.small", "Choose one to set it")),
      h("div.assumptions", assumed.map(item)),
    )
  );
}

function alternatives({ selection, governing, rivals }, { apply }) {
  const figures = (assembly, check) =>
    assembly && facts([...summary(assembly), check?.utilisation != null && ["Utilisation", bar(check)]]);
  const points = (style, label, texts) =>
    texts.length > 0 &&
    h(
      `ul.points.${style}`,
      { "aria-label": label },
      texts.map((text) => h("li", plain(text))),
    );
  const rival = ({ designation, reason, gains, costs, change }, index) =>
    h(
      "article.rival",
      h("h3", designation),
      h("p.muted", capital(plain(reason))),
      h("div", figures(rivals[index].assembly, rivals[index].governing)),
      h("div", points("gains", "Gains", gains), points("costs", "Costs", costs)),
      button("Use this", () => apply(change), "small", { "aria-label": `Use this: ${designation}` }),
    );
  const own = h(
    "article.rival.chosen",
    h("h3", selection.assembly.designation),
    h("p.muted", "Selected"),
    figures(selection.assembly, governing),
  );
  const obstacles = [...Map.groupBy(selection.why_not_smaller, (each) => each.designation)].map(
    ([designation, stops]) => [h("b", designation), ": ", stops.map(({ message }) => sentence(message)).join(" ")],
  );
  return [
    selection.alternatives.length > 0 && card("Alternatives", h("div.rivals", own, selection.alternatives.map(rival))),
    obstacles.length > 0 && card("Why not smaller", list(obstacles)),
  ];
}

function billOfMaterial({ lines }) {
  const columns = [
    [{ title: "Part" }, (line) => line.part],
    [{ title: "Quantity", number: true }, (line) => line.quantity],
    [
      { title: "Name" },
      (line) => [
        line.name,
        " ",
        line.kind === "wear" && h("span.badge", "Wear part"),
        line.note && h("small.under", sentence(line.note)),
      ],
    ],
    [{ title: "Material" }, (line) => line.material],
    [{ title: "Mass each", number: true }, (line) => line.unit_mass && figure(line.unit_mass, "kg")],
    [{ title: "Tighten to", number: true }, (line) => line.tightening_torque && figure(line.tightening_torque, "Nm")],
  ].filter(([, cell]) => lines.some((line) => cell(line) != null));
  const rows = lines.map((line) => columns.map(([, cell]) => cell(line) ?? "–"));
  return (
    lines.length > 0 &&
    card(
      "Bill of material",
      h(
        "div.parts",
        table(
          "Parts",
          columns.map(([column]) => column),
          rows,
        ),
      ),
    )
  );
}
