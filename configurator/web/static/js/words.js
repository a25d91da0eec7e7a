// The rule files' names, as people read them.

import { h } from "./dom.js";
import { say } from "./language.js";
import { declared, familyTitle } from "./setup.js";
import { spelt } from "./units.js";

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

const inSentence = (label) => label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

/** A message, with labels in place of input names such as `max_length`. Quoted text stays as it is. */
export const plain = (message) =>
  message.replace(/"[^"]*"|'[^']*'|\b[a-z]+(?:_[a-z]+)+\b/g, (name) => inSentence(declared(name)?.label ?? name));

export const sentence = (message) =>
  plain(message)
    .replace(/^[a-z](?=[a-z]* )/, capital)
    .replace(/[^.?!]$/, "$&.");

/** `T_max` gets a subscript, and `frame_rating` becomes words. */
export function symbol(name) {
  const [, letter, index] = /^([A-Za-z]|[A-Z]{2})_([A-Za-z0-9]+)$/.exec(name) ?? [];
  if (letter) return h("span", letter, h("sub", index));
  return /^[a-z]{3}/.test(name) ? capital(name.replaceAll("_", " ")) : name.replaceAll("_", " ");
}

/** A value from the server, as the text that is held for it. */
export function asText(value) {
  if (typeof value !== "boolean") return String(value);
  return value ? "yes" : "no";
}

export const valueLabel = (name, text, unit = declared(name)?.unit) =>
  name === "family" ? familyTitle(text) : spelt(text, unit);

export const inputLabel = (name) => declared(name)?.label ?? name;

const STATUSES = {
  ok: [say("Selected"), "good"],
  valid: [say("Valid"), "good"],
  on_request: [say("On request"), "doubt"],
  incomplete: [say("Incomplete"), "doubt"],
  unrecognized: [say("Not recognised"), "bad"],
  invalid: [say("Invalid"), "bad"],
  unsuitable: [say("Unsuitable"), "bad"],
  no_solution: [say("No solution"), "bad"],
  error: [say("Error"), "bad"],
};

export const tone = (status) => STATUSES[status]?.[1] ?? "bad";

export const statusText = (status) => STATUSES[status]?.[0] ?? capital(status.replaceAll("_", " "));

export const badge = (status) => h(`span.badge.${tone(status)}`, statusText(status));
