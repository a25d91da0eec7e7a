// What is wrong with one input, in the form's own words.

import { say } from "../language.js";
import { declared } from "../setup.js";
import { readingsOf, withOwnMark } from "../typing.js";
import { inputLabel, sentence } from "../words.js";

/** The two readings of a figure that the server has refused, if it has two. */
export const doubtfulReadings = (name, text) => (declared(name)?.kind === "number" ? readingsOf(text ?? "") : []);

/** `text` is what is held for the input, and `message` the server's. */
export function faultText(name, text, message) {
  const label = inputLabel(name);
  const [whole, decimal] = doubtfulReadings(name, text).map(withOwnMark);
  if (whole) return say("{label} can be read as {whole} or as {decimal}. Which is meant?", { label, whole, decimal });
  return sentence(message.startsWith(`${name} `) ? label + message.slice(name.length) : message);
}
