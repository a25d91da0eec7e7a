// The misprints of a catalogue, and the figures that are used in their place.

import { card, h, table } from "../dom.js";
import { say } from "../language.js";
import { figure } from "../units.js";
import { figureName, inputLabel } from "../words.js";

/** "type SDD-5; size 170" with the choices' labels. */
const subject = (appliesTo, familyId) => appliesTo.replace(/(?<=^|; )\w+(?= )/g, (name) => inputLabel(name, familyId));

export function errataCard(errata, familyId) {
  const everyColumn = [
    { title: say("Applies to"), cell: ({ applies_to }) => subject(applies_to, familyId) },
    { title: say("Figure"), cell: ({ value }) => value && figureName(value, familyId) },
    { title: say("Used"), number: true, cell: ({ used, unit }) => used != null && figure(used, unit) },
    { title: say("Not used"), number: true, cell: ({ other, unit }) => other != null && figure(other, unit) },
    { title: say("Why"), cell: ({ reason }) => reason },
  ];
  const columns = everyColumn.filter(({ cell }) => errata.some(cell));
  const rows = errata.map((erratum) => columns.map(({ cell }) => cell(erratum) || "–"));
  const title = say("Errata");
  return errata.length > 0 && card(title, h("div.errata", table(title, columns, rows)));
}
