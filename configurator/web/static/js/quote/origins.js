// Where a line comes from, and so which cells it has and how a change to one is held.

import { declared } from "../setup.js";
import { capital, inputLabel } from "../words.js";
import { draft } from "./draft.js";

/** A line of the customer's file. The file stays as it is, and mends are held beside it. */
export function ofFile(number, { cells, columns }) {
  const cell = ({ header, field, role }, index) => {
    const original = cells[number][index] ?? "";
    const set = (text) => ({ edits: { ...draft.edits, [number]: { ...draft.edits[number], [index]: text } } });
    const text = draft.edits[number]?.[index] ?? original;
    return { label: header, field, isProse: role === "prose", original, text, set };
  };
  return {
    name: `row ${number}`,
    cells: columns.map(cell).filter(({ field, isProse, original }) => field || (isProse && original)),
    remove: () => ({ removed: [...draft.removed, number] }),
  };
}

/** A line that was added on the page, or that came from a saved quote. */
export function ofAdded(index) {
  const held = () => draft.added[index];
  const changed = (change) => ({ added: draft.added.with(index, { ...held(), ...change }) });
  const cell = (field, label) => ({ label, field, text: held()[field], set: (text) => changed({ [field]: text }) });
  const input = ([field, text]) => {
    const unit = declared(field)?.unit;
    const label = capital(inputLabel(field)) + (unit ? `, ${unit}` : "");
    return { label, field, text, set: (typed) => changed({ inputs: { ...held().inputs, [field]: typed } }) };
  };
  const cells = [cell("designation", "Designation"), cell("quantity", "Quantity"), cell("reference", "Reference")];
  if (held().part) cells.push(cell("part", "Spare part"));
  if (held().discount) cells.push(cell("discount", "Discount, %"));
  return {
    name: held().asked ? "saved" : "added",
    cells: [...cells, ...Object.entries(held().inputs).map(input)],
    remove: () => ({ added: draft.added.toSpliced(index, 1) }),
  };
}
