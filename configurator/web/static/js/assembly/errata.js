// The misprints of a catalogue, and the figures that are used in their place.

import { card, h, table } from "../dom.js";
import { say } from "../language.js";
import { figure } from "../units.js";
import { figureName } from "../words.js";

const COLUMNS = [
  { title: say("Applies to") },
  { title: say("Figure") },
  { title: say("Used"), number: true },
  { title: say("Not used"), number: true },
  { title: say("Why") },
];

export function errataCard(errata, familyId) {
  const row = ({ applies_to, value, used, other, unit, reason }) => [
    applies_to,
    value ? figureName(value, familyId) : "–",
    figure(used, unit),
    figure(other, unit),
    reason,
  ];
  const title = say("Errata");
  return errata.length > 0 && card(title, h("div.errata", table(title, COLUMNS, errata.map(row))));
}
