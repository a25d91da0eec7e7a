// The sheet of the selected assembly.

import { figureGrid } from "../assembly/figures.js";
import { choiceFacts, designationHeading } from "../assembly/identity.js";
import { mountingFacts, outlinePicture, picture } from "../assembly/outline.js";
import { partsCard } from "../assembly/parts.js";
import { chosenPrices, priceFact, priceProblem } from "../assembly/price.js";
import { advice, bar, checks, facts, margins, steps, summary, warnings } from "../calculation.js";
import { couplingLink } from "../coupling/link.js";
import { button, card, disclosure, h } from "../dom.js";
import { inputValue } from "../duty.js";
import { copyButton, downloadButton } from "../feedback.js";
import { say } from "../language.js";
import { addToQuoteButton } from "../quote/draft.js";
import { unitSystem } from "../units.js";
import { asText, inputLabel, meaningOf, plain, shortened } from "../words.js";
import { alternativesCard, obstaclesCard } from "./alternatives.js";

const LONGEST_ORDER_TEXT = 1000;

export function assemblySheet(answer, context) {
  const { selection } = answer;
  const { assembly } = selection;
  const metricWorking =
    unitSystem() === "us" && h("p.muted.small", say("Workings and messages keep the catalogue's units."));
  const plotTitle = say("Plot for {designation}", { designation: shortened(assembly.designation) });
  return [
    heading(answer, context),
    h(
      "div.beside",
      h(
        "div.stack",
        selection.checks.length > 0 && card(say("Checks"), checks(selection), steps(selection), metricWorking),
        answer.plots.map((plot) => h("div.card", picture(plot, plotTitle))),
        answer.margins.length > 0 && card(say("Margins"), margins(answer.margins)),
      ),
      h("div.stack", outline(answer, context), assumptions(selection, context)),
    ),
    alternativesCard(answer, context),
    obstaclesCard(selection),
    selection.advice.length > 0 && card(say("Advice"), advice(selection)),
    partsCard(answer.bom),
    orderText(assembly),
  ];
}

function sheetButton(label, format, { designation }, inputs, style) {
  let subject = inputs;
  // The server would find the cheapest by its own price list.
  if (chosenPrices() && inputs.minimize === "price") subject = { ...inputs, minimize: null, designation };
  return downloadButton(label, "api/v1/datasheet", () => ({ ...subject, format }), style);
}

function quoteButton({ designation }, { inputs, updateLine }) {
  if (updateLine) return button(say("Update line"), () => updateLine(designation), "primary");
  return addToQuoteButton(designation, inputs, "primary");
}

function heading({ selection, governing, headline, price, price_problem }, context) {
  const { assembly } = selection;
  const tone = selection.checks.some((check) => check.status === "not_checked") ? "doubt" : "good";
  const figures = [...summary(assembly), priceFact(price), governing && [governing.title, bar(governing)]];
  return h(
    `section.card.stack.verdict.${tone}`,
    h(
      "div.hero",
      designationHeading(assembly),
      h(
        "div.row",
        quoteButton(assembly, context),
        sheetButton(say("Data sheet"), "pdf", assembly, context.inputs),
        copyButton(say("Copy link"), say("link"), context.link, ""),
      ),
    ),
    h(
      "p.checked",
      selection.checks.length > 0 && h(`span.badge.${tone}`, headline),
      couplingLink(assembly.designation, say("All about this product")),
    ),
    choiceFacts(assembly),
    h("div.key-figures", facts(figures)),
    priceProblem(price_problem),
    warnings(selection),
  );
}

function outline({ selection: { assembly }, drawing }, { inputs }) {
  if (!drawing && Object.keys(assembly.properties).length === 0) return null;
  const file = (format) => sheetButton(format.toUpperCase(), format, assembly, inputs, "small");
  return h(
    "section.card",
    h(
      "div.card-head",
      h("h2", drawing ? say("Outline") : say("Figures")),
      drawing && h("div.row", ["svg", "dxf"].map(file)),
    ),
    outlinePicture(drawing, assembly),
    mountingFacts(assembly),
    disclosure("properties", say("All dimensions and ratings"), figureGrid(assembly)),
  );
}

function assumptions({ inputs, assembly }, { knows, focus }) {
  const assumed = Object.entries(inputs).filter(([name, input]) => input.assumed && knows(name));
  const item = ([name, { value, note }]) => {
    const meaning = meaningOf(name, asText(value), assembly.family);
    return h(
      "button.assumption",
      { type: "button", onclick: () => focus(name) },
      h("span", inputLabel(name, assembly.family)),
      h("b", value == null ? "–" : inputValue(name, value, assembly.family)),
      meaning && h("small", meaning),
      note && h("small", plain(note)),
    );
  };
  return (
    assumed.length > 0 &&
    h(
      "section.card",
      h("div.card-head", h("h2", say("Assumed")), h("span.muted.small", say("Choose one to set it"))),
      h("div.assumptions", assumed.map(item)),
    )
  );
}

function orderText({ order_text }) {
  const copy = copyButton(say("Copy"), say("order text"), () => order_text);
  return card(say("Order text"), h("div.order-text", h("p", shortened(order_text, LONGEST_ORDER_TEXT)), copy));
}
