// An assembly's bill of material.

import { card, h, table } from "../dom.js";
import { say } from "../language.js";
import { figure } from "../units.js";
import { sentence } from "../words.js";

const nameOf = ({ name, kind, note }) => [
  name,
  " ",
  kind === "wear" && h("span.badge", say("Wear part")),
  note && h("small.under", sentence(note)),
];

const COLUMNS = [
  { title: say("Part"), cell: (line) => line.part },
  { title: say("Quantity"), number: true, cell: (line) => line.quantity },
  { title: say("Name"), cell: nameOf },
  { title: say("Material"), cell: (line) => line.material },
  { title: say("Mass each"), number: true, cell: (line) => line.unit_mass && figure(line.unit_mass, "kg") },
  {
    title: say("Tighten to"),
    number: true,
    cell: (line) => line.tightening_torque && figure(line.tightening_torque, "Nm"),
  },
];

export function partsCard({ lines }) {
  const columns = COLUMNS.filter(({ cell }) => lines.some((line) => cell(line) != null));
  const rows = lines.map((line) => columns.map(({ cell }) => cell(line) ?? "–"));
  return lines.length > 0 && card(say("Bill of material"), h("div.parts", table(say("Parts"), columns, rows)));
}
