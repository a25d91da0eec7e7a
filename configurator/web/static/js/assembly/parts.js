// An assembly's bill of material.

import { couplingLink } from "../coupling/link.js";
import { card, h, table } from "../dom.js";
import { say } from "../language.js";
import { figure } from "../units.js";
import { sentence } from "../words.js";

/** The name of a component ends in its designation. */
const componentName = ({ name, designation }) => h("b", name.slice(0, -designation.length), couplingLink(designation));

function nameOf(line) {
  const { name, kind, note, level } = line;
  const named = h(
    "div.part-name",
    kind === "assembly" ? componentName(line) : name,
    " ",
    kind === "wear" && h("span.badge", say("Wear part")),
    note && h("small.under", sentence(note)),
  );
  named.style.setProperty("--level", level);
  return named;
}

/** For the bill of a whole. The first level is 1, as in an ERP system. */
const LEVEL = { title: say("Level"), number: true, cell: (line) => line.level + 1 };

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
  if (lines.some((line) => line.level > 0)) columns.unshift(LEVEL);
  const rows = lines.map((line) => columns.map(({ cell }) => cell(line) ?? "–"));
  return lines.length > 0 && card(say("Bill of material"), h("div.parts", table(say("Parts"), columns, rows)));
}
