// A coupling's own page: all that is known of one designation, whatever the duty.

import { addressOf, replaceAddress } from "../address.js";
import { choiceFacts, designationHeading } from "../assembly/identity.js";
import { componentCards } from "../assembly/components.js";
import { errataCard } from "../assembly/errata.js";
import { dimensionsAndRatings, figureGrid } from "../assembly/figures.js";
import { mountingFacts, outlinePicture } from "../assembly/outline.js";
import { partsCard } from "../assembly/parts.js";
import { chosenPrices, priceFact, priceProblem } from "../assembly/price.js";
import { advice, facts, summary, warnings } from "../calculation.js";
import { card, fill, h, list } from "../dom.js";
import { announce, copyButton, downloadButton, failure, setPending } from "../feedback.js";
import { say } from "../language.js";
import { addToQuoteButton } from "../quote/draft.js";
import { Latest } from "../server.js";
import { sentence, shortened, statusText, tone } from "../words.js";
import { couplingAddress, couplingLink } from "./link.js";

export class CouplingView {
  #latest = new Latest();

  constructor(root) {
    this.root = root;
    this.sheet = h("div.stack.coupling");
    root.append(this.sheet);
  }

  show({ place }) {
    Object.assign(this, { designation: place, portrait: null });
    if (place) document.title = `${shortened(place)} · Configurator`;
    fill(this.sheet);
    setPending(this.sheet, true);
    // The link that led here is no longer in view.
    document.querySelector("main").focus({ preventScroll: true });
    scrollTo(0, 0);
    const answered = (portrait) => {
      this.portrait = portrait;
      announce(shortened(portrait.validation.designation ?? statusText(portrait.validation.status)));
      this.#draw();
    };
    const failed = (error) => this.#present(failure(error, () => this.show({ place })));
    this.#latest.ask("page/coupling", { designation: place, prices: chosenPrices() }, { answered, failed });
  }

  redraw() {
    if (this.root.hidden) return;
    replaceAddress(couplingAddress(this.designation));
    if (this.portrait) this.#draw();
  }

  #draw() {
    const { validation } = this.portrait;
    this.#present(validation.status === "valid" ? fullPage(this.portrait) : noCoupling(validation));
  }

  #present(content) {
    fill(this.sheet, content);
    setPending(this.sheet, false);
  }
}

function fullPage(portrait) {
  const { validation, drawing, whole, price } = portrait;
  const { assembly } = validation;
  const { dimensions, ratings } = dimensionsAndRatings(whole ? withoutBlanks(assembly) : assembly);
  const advised = whole?.own.sheet ?? validation;
  const figuresCard = (title, names) => names.length > 0 && card(title, figureGrid(assembly, names));
  const drawingCard = card(say("Drawing"), outlinePicture(drawing, assembly), mountingFacts(assembly));
  return [
    heading(portrait),
    h(
      "div.beside",
      drawing && h("div.stack", drawingCard),
      h("div.stack", figuresCard(say("Ratings"), ratings), figuresCard(say("Dimensions"), dimensions)),
    ),
    whole && componentCards(whole, price),
    partsCard(portrait.bom),
    errataCard(portrait.errata, assembly.family),
    advised.advice.length > 0 && card(say("Advice"), advice(advised)),
    downloads(portrait),
  ];
}

/** With no duty, most figures of a whole are blank. Its summary stands in the heading. */
function withoutBlanks(assembly) {
  const isShown = ([name, value]) => value != null && !assembly.summary.includes(name);
  return { ...assembly, properties: Object.fromEntries(Object.entries(assembly.properties).filter(isShown)) };
}

function heading({ validation, catalogue, price, price_problem }) {
  const { assembly } = validation;
  const { designation } = assembly;
  return h(
    "section.card.stack.verdict",
    h(
      "div.hero",
      designationHeading(assembly, catalogue || assembly.title),
      h(
        "div.row",
        addToQuoteButton(designation, {}, "primary"),
        copyButton(say("Copy link"), say("link"), () => new URL(couplingAddress(designation), location.href).href, ""),
      ),
    ),
    h(
      "p.muted",
      say("These are the catalogue's figures. No duty has been checked."),
      " ",
      h("a", { href: addressOf("validate", "", { "to-check": designation }) }, say("Check it against a duty")),
    ),
    choiceFacts(assembly),
    h("div.key-figures", facts([...summary(assembly), priceFact(price)])),
    priceProblem(price_problem),
    warnings(validation),
  );
}

function downloads({ validation: { designation }, drawing, whole, bom }) {
  const hasDrawing = Boolean(drawing) || whole?.components.some((component) => component.drawing);
  const file = (label, route, format) => downloadButton(label, `api/v1/${route}`, () => ({ designation, format }));
  return card(
    say("Downloads"),
    h(
      "div.row",
      file(say("Data sheet (PDF)"), "datasheet", "pdf"),
      hasDrawing && file(say("Drawing (DXF)"), "datasheet", "dxf"),
      hasDrawing && file(say("Drawing (SVG)"), "datasheet", "svg"),
      bom.lines.length > 0 && file(say("Bill of material (CSV)"), "bom/export", "csv"),
    ),
  );
}

function noCoupling({ status, text, message, suggestions }) {
  return h(
    `section.card.stack.verdict.${tone(status)}`,
    h("h2", statusText(status)),
    h("p", h("b", shortened(text))),
    message && h("p", sentence(message)),
    suggestions.length > 0 && list(suggestions.map((suggestion) => couplingLink(suggestion))),
    h("p", h("a", { href: addressOf("catalogue") }, say("Look it up in the catalogue"))),
  );
}
