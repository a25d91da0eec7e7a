// The sheet of the selected assembly.

import { componentCards } from "../assembly/components.js";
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
import { figure, unitSystem } from "../units.js";
import { asText, inputLabel, meaningOf, plain, sentence, shortened } from "../words.js";
import { alternativesCard, obstaclesCard } from "./alternatives.js";

const LONGEST_ORDER_TEXT = 1000;

/** The assembly that the pins name stands in the place of a selected one. */
export function assemblySheet(answer, context) {
  const selection = answer.selection ?? { ...answer.named, alternatives: [], why_not_smaller: [] };
  const shown = { ...answer, selection };
  return [
    heading(shown, context),
    answer.whole ? ofWhole(shown, context) : ofOneProduct(shown, context),
    alternativesCard(shown, context),
    obstaclesCard(selection),
    !answer.whole && selection.advice.length > 0 && card(say("Advice"), advice(selection)),
    partsCard(answer.bom),
    orderText(selection.assembly),
  ];
}

const metricWorking = () =>
  unitSystem() === "us" && h("p.muted.small", say("Workings and messages keep the catalogue's units."));

function plotCards({ plots, selection: { assembly } }) {
  const title = say("Plot for {designation}", { designation: shortened(assembly.designation) });
  return plots.map((plot) => h("div.card", picture(plot, title)));
}

const marginsCard = (own) => own.length > 0 && card(say("Margins"), margins(own));

function ofOneProduct(answer, context) {
  const { selection } = answer;
  return h(
    "div.beside",
    h(
      "div.stack",
      selection.checks.length > 0 && card(say("Checks"), checks(selection), steps(selection), metricWorking()),
      plotCards(answer),
      marginsCard(answer.margins),
    ),
    h("div.stack", outline(answer, context), assumptions(selection, context)),
  );
}

/** What holds across the components comes first, and then each of them. */
function ofWhole(answer, context) {
  const { selection, whole, drawing, price } = answer;
  const { assembly } = selection;
  const { sheet } = whole.own;
  const names = Object.keys(assembly.properties).filter(
    (name) => assembly.properties[name] != null && !assembly.summary.includes(name),
  );
  const across = [
    sheet.checks.length > 0 && checks(sheet),
    names.length > 0 && figureGrid(assembly, names),
    advice(sheet),
    steps(sheet),
  ];
  return [
    across.some(Boolean) &&
      h("section.card.stack.across", h("h2", say("Across the components")), across, metricWorking()),
    drawing && outline(answer, context),
    plotCards(answer),
    componentCards(whole, price),
    h("div.beside", h("div.stack", marginsCard(whole.own.margins)), h("div.stack", assumptions(selection, context))),
  ];
}

function sheetButton(label, format, { selection, named }, inputs, style) {
  const { designation } = selection.assembly;
  let subject = named ? { ...inputs, designation } : inputs;
  // The server would find the cheapest by its own price list.
  if (chosenPrices() && inputs.minimize === "price") subject = { ...inputs, minimize: null, designation };
  return downloadButton(label, "api/v1/datasheet", () => ({ ...subject, format }), style);
}

/** The drawings of a whole's components come in one file. */
function drawingsOfComponents(answer, { inputs }) {
  if (answer.drawing || !answer.whole?.components.some(({ drawing }) => drawing)) return null;
  return ["svg", "dxf"].map((format) => sheetButton(format.toUpperCase(), format, answer, inputs));
}

function quoteButton({ designation }, { inputs, updateLine }) {
  if (updateLine) return button(say("Update line"), () => updateLine(designation), "primary");
  return addToQuoteButton(designation, inputs, "primary");
}

function heading(answer, context) {
  const { selection, objection, governing, headline, price, price_problem } = answer;
  const { assembly } = selection;
  const tone = objection || selection.checks.some((check) => check.status === "not_checked") ? "doubt" : "good";
  const figures = [
    ...summary(assembly),
    priceFact(price),
    governing?.utilisation != null && [governing.title, bar(governing)],
  ];
  return h(
    `section.card.stack.verdict.${tone}`,
    h(
      "div.hero",
      designationHeading(assembly),
      h(
        "div.row",
        quoteButton(assembly, context),
        sheetButton(say("Data sheet"), "pdf", answer, context.inputs),
        drawingsOfComponents(answer, context),
        copyButton(say("Copy link"), say("link"), context.link, ""),
      ),
    ),
    h(
      "p.checked",
      objection && h(`span.badge.${tone}`, say("Not sized for a duty")),
      !objection && selection.checks.length > 0 && h(`span.badge.${tone}`, headline),
      couplingLink(assembly.designation, say("All about this product")),
    ),
    objection && h("p.muted", say("Your choices name this product."), " ", sentence(objection)),
    choiceFacts(assembly),
    h("div.key-figures", facts(figures)),
    priceProblem(price_problem),
    warnings(selection),
  );
}

function outline(answer, { inputs }) {
  const { selection, drawing } = answer;
  const { assembly } = selection;
  if (!drawing && Object.keys(assembly.properties).length === 0) return null;
  const file = (format) => sheetButton(format.toUpperCase(), format, answer, inputs, "small");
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

/** The whole has no input for it, so it cannot be set. */
function assumedInside([path, { label, value, unit, note }]) {
  const text = typeof value === "number" ? figure(value, unit) : inputValue(path.split(".").at(-1), value);
  return h("div.assumption.fixed", h("span", label), h("b", text), note && h("small", plain(note)));
}

function assumptions({ inputs, assembly }, { knows, focus }) {
  const assumed = Object.entries(inputs).filter(([name, input]) => input.assumed && knows(name));
  const inside = Object.entries(inputs).filter(([, input]) => input.assumed && input.label);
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
    assumed.length + inside.length > 0 &&
    h(
      "section.card",
      h("div.card-head", h("h2", say("Assumed")), h("span.muted.small", say("Choose one to set it"))),
      h("div.assumptions", assumed.map(item), inside.map(assumedInside)),
    )
  );
}

function orderText({ order_text }) {
  const copy = copyButton(say("Copy"), say("order text"), () => order_text);
  return card(say("Order text"), h("div.order-text", h("p", shortened(order_text, LONGEST_ORDER_TEXT)), copy));
}
