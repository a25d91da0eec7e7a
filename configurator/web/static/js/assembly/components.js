// The components of a whole, each on a card of its own. api/serving_whole.py says what a share holds.

import { advice, bar, checks, facts, margins, steps, summary } from "../calculation.js";
import { couplingLink } from "../coupling/link.js";
import { disclosure, h } from "../dom.js";
import { say } from "../language.js";
import { shortened } from "../words.js";
import { dimensionsAndRatings, figureGrid } from "./figures.js";
import { choiceFacts } from "./identity.js";
import { mountingFacts, outlinePicture, picture } from "./outline.js";
import { priceFact } from "./price.js";

const RATINGS_IN_VIEW = 2;

const part = (title, ...content) => h("div.component-part", h("h3", title), content);

/** The first ratings that its family names, and then its summary. */
function keyFigures(assembly) {
  const { ratings } = dimensionsAndRatings(assembly);
  const printed = ratings.filter((name) => assembly.properties[name] != null && !assembly.summary.includes(name));
  return [...printed.slice(0, RATINGS_IN_VIEW), ...assembly.summary];
}

function heading({ labels, copies, sheet: { assembly } }) {
  const label = labels.join(" › ");
  return h(
    "div",
    h("p.eyebrow", copies > 1 ? `${copies} × ${label}` : label),
    h("h2.component-name", couplingLink(assembly.designation), " ", h("small.muted", assembly.title)),
  );
}

function calculation({ sheet, margins: own, plots, path }) {
  const plotTitle = say("Plot for {designation}", { designation: shortened(sheet.assembly.designation) });
  return [
    sheet.checks.length > 0 && part(say("Checks"), checks(sheet), steps(sheet, `steps ${path}`)),
    plots.map((plot) => picture(plot, plotTitle)),
    own.length > 0 && part(say("Margins"), margins(own, say("Margins of {designation}", sheet.assembly))),
  ];
}

/** They are in view where there are no checks to stand beside the drawing. */
function allFigures({ sheet, path }) {
  const { assembly } = sheet;
  if (Object.keys(assembly.properties).length === 0) return null;
  if (sheet.checks.length === 0) return figureGrid(assembly);
  return disclosure(`properties ${path}`, say("All dimensions and ratings"), figureGrid(assembly));
}

function componentCard(share, price) {
  const { sheet, governing, labels, drawing } = share;
  const { assembly } = sheet;
  const figures = [
    ...summary(assembly, keyFigures(assembly)),
    priceFact(price, false),
    governing?.utilisation != null && [governing.title, bar(governing)],
  ];
  return h(
    "section.card.stack.component",
    { "aria-label": labels.join(", ") },
    heading(share),
    choiceFacts(assembly),
    h("div.key-figures", facts(figures)),
    h(
      "div.component-body",
      h(
        "div.stack",
        calculation(share),
        allFigures(share),
        sheet.advice.length > 0 && part(say("Advice"), advice(sheet)),
      ),
      h("div", outlinePicture(drawing, assembly), mountingFacts(assembly)),
    ),
  );
}

/** `price` is the whole's, if there is a price list. */
export const componentCards = ({ components }, price) =>
  components.map((share) => componentCard(share, price?.components[share.path]));
