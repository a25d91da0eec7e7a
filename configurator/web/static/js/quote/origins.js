// Where a line comes from, and so which cells it has and how a change to one is held.

import { say } from "../language.js";
import { declared } from "../setup.js";
import { withOwnMark, withPoint } from "../typing.js";
import { capital, inputLabel } from "../words.js";
import { draft, withClicks } from "./draft.js";

/** A change to one of these leaves what the line asks for as it is. */
const NO_MENDS = ["reference", "discount"];

const FIELD_LABELS = {
  designation: say("Designation"),
  description: say("Description"),
  quantity: say("Quantity"),
  reference: say("Reference"),
  part: say("Spare part"),
  discount: say("Discount, %"),
};

export const fieldLabel = (name) => FIELD_LABELS[name] ?? capital(inputLabel(name));

/** `set` gets the input's name and its text. */
function inputCells(inputs, set) {
  return Object.entries(inputs).map(([field, text]) => {
    const { unit, kind } = declared(field) ?? {};
    const label = fieldLabel(field) + (unit ? `, ${unit}` : "");
    if (kind !== "number") return { label, field, text, set: (typed) => set(field, typed) };
    return { label, field, text: withOwnMark(text), set: (typed) => set(field, withPoint(typed)) };
  });
}

/** A line of the customer's file. The file stays as it is, and mends are held beside it. */
export function ofFile(number, { cells, columns }) {
  const cell = ({ header, field, role }, index) => {
    const original = cells[number][index] ?? "";
    const set = (text) => ({ edits: { ...draft.edits, [number]: { ...draft.edits[number], [index]: text } } });
    const text = draft.edits[number]?.[index] ?? original;
    return { label: header, field, isProse: role === "prose", original, text, set };
  };
  return {
    name: say("row {number}", { number }),
    cells: () => columns.map(cell).filter(({ field, isProse, original }) => field || (isProse && original)),
    remove: () => ({ removed: [...draft.removed, number] }),
  };
}

/** A line that was added on the page, or that came from a saved quote. */
export function ofAdded(index) {
  const held = () => draft.added[index];
  const changed = (field, change) => {
    const mend = held().written && !NO_MENDS.includes(field) && { is_mended: true };
    return { added: draft.added.with(index, { ...held(), ...change, ...mend }) };
  };
  const cell = (field) => ({
    label: fieldLabel(field),
    field,
    text: held()[field],
    set: (text) => changed(field, { [field]: text }),
  });
  const cells = () => [
    ...["designation", "quantity", "reference"].map(cell),
    ...["part", "discount"].filter((field) => held()[field]).map(cell),
    ...inputCells(held().inputs, (name, text) => changed(name, { inputs: { ...held().inputs, [name]: text } })),
  ];
  let name = say("added");
  if (held().written) name = say("pasted");
  else if (held().asked) name = say("saved");
  return { name, cells, remove: () => ({ added: draft.added.toSpliced(index, 1) }) };
}

/** The cells of a line that a click or Select has changed. What the update holds takes the place of the line's own. */
export function updatedCells(cells, row) {
  let { update } = row;
  const changed = (change) => {
    update = { ...update, ...change };
    return withClicks(row.key, { update });
  };
  const cell = (field, name) => ({
    label: fieldLabel(field),
    field,
    text: update[name],
    set: (text) => changed({ [name]: text }),
  });
  const hasDesignation = cells.some(({ field, text }) => field === "designation" && text);
  const stays = ({ field, isProse }) => {
    if (field === "designation" || (field === "description" && !hasDesignation)) return false;
    if (field === "part") return update.part == null;
    const mayHoldDuty = isProse || field === "description" || !Object.hasOwn(FIELD_LABELS, field);
    return !(mayHoldDuty && update.inputs);
  };
  return [
    cell("designation", "text"),
    ...(update.part == null ? [] : [cell("part", "part")]),
    ...cells.filter(stays),
    ...inputCells(update.inputs ?? {}, (name, text) => changed({ inputs: { ...update.inputs, [name]: text } })),
  ];
}
