// The verdicts on lists of parts, in the shape of the answer to a list of designations.

import { say } from "../language.js";

/** The quantity of a line is that of whole assemblies, and a list of parts makes one. */
function entryOf({ number, written }, { validation, error }, inputs) {
  const key = String(number);
  const { status = "error", designation = null, suggestions = [], warnings = [] } = validation ?? {};
  const message = error ?? (validation.message || validation.problems.map((problem) => problem.message).join("; "));
  const line = { status, designation, message, suggestions, warnings, inputs, quantity: 1 };
  const added = { key, designation, quantity: "1", reference: "", discount: "", inputs, written };
  if (!designation) {
    // No quote can read a list of parts, so the line brings along why it is held back.
    const fault = say("the parts {parts} make no assembly: {cause}", { parts: written, cause: message });
    Object.assign(added, { designation: written, asked: { row: number, fault } });
  }
  return { added, validation, row: { key, written, line, remedies: [], confirmed: [], hints: [] } };
}

/** `lines` are {number, written}. */
export function asEntries(lines, { verdicts }, inputs) {
  return { entries: lines.map((line, index) => entryOf(line, verdicts[index], inputs)), left_out: [], notes: [] };
}
