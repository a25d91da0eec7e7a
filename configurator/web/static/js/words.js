// The rule files' names, as people read them.

import { h } from "./dom.js";
import { language, say } from "./language.js";
import { declared, familyOf, familyTitle } from "./setup.js";
import { withOwnMark } from "./typing.js";
import { spelt } from "./units.js";

/** A designation that spells out thousands of choices is cut to this length. */
const LONGEST_DESIGNATION = 80;
/** What is held for an optional choice that the assembly is to lack. */
export const NONE = "none";

export const shortened = (text, most = LONGEST_DESIGNATION) => (text.length > most ? `${text.slice(0, most)}…` : text);

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** A German noun keeps its capital. */
const inSentence = (label) =>
  language === "de" ? label : label.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());

/** A message, with labels in place of input names such as `max_length`. Quoted text stays as it is. */
export const plain = (message) =>
  message.replace(/"[^"]*"|'[^']*'|\b[a-z]+(?:_[a-z]+)+\b/g, (name) => inSentence(declared(name)?.label ?? name));

export const sentence = (message) =>
  plain(message)
    .replace(/^\p{Ll}(?=[\p{Ll}']* )/u, capital)
    .replace(/[^.?!]$/, "$&.");

/** `T_max` gets a subscript, and `frame_rating` becomes words. */
export function symbol(name) {
  const [, letter, index] = /^([A-Za-z]|[A-Z]{2})_([A-Za-z0-9]+)$/.exec(name) ?? [];
  if (letter) return h("span", letter, h("sub", index));
  return /^[a-z]{3}/.test(name) ? capital(name.replaceAll("_", " ")) : name.replaceAll("_", " ");
}

const COMMON_FIGURES = new Map([
  ["mass", say("Mass")],
  ["length", say("Length")],
  ["size", say("Size")],
  ["price", say("Price")],
]);

/** What people call one of a family's figures. A symbol of the catalogue has its label beside it. */
export function figureName(name, familyId) {
  const labels = familyOf(familyId)?.figures ?? {};
  if (!Object.hasOwn(labels, name)) return COMMON_FIGURES.get(name) ?? symbol(name);
  const isWords = /^[a-z]{3}|_[a-z]{4}/.test(name);
  return isWords ? capital(labels[name]) : [capital(labels[name]), " ", symbol(name)];
}

/** A value from the server, as the text that is held for it. */
export function asText(value) {
  if (value === null) return NONE;
  if (typeof value !== "boolean") return String(value);
  return value ? "yes" : "no";
}

const FLAGS = new Map([
  ["yes", say("yes")],
  ["no", say("no")],
]);

/** The text that is held for an input, as it is shown. A code stays as it is. */
export function valueLabel(name, text, spec = declared(name)) {
  if (name === "family") return familyTitle(text);
  if (name === "minimize" && language !== "en") return COMMON_FIGURES.get(text) ?? text;
  if (text === "any" && spec?.pin) return say("any");
  if (text === NONE && spec?.optional) return say("none");
  if (spec && Object.hasOwn(spec.words, text)) return spec.words[text];
  if (spec?.kind === "flag") return FLAGS.get(text) ?? text;
  return spelt(spec?.kind === "number" ? withOwnMark(text) : text, spec?.unit);
}

/** What a code stands for, or an empty text. */
export const meaningIn = ({ meanings }, text) => (Object.hasOwn(meanings, text) ? meanings[text] : "");

/** The same for the input of that name. Two families may use one code for different things. */
export function meaningOf(name, text, familyId) {
  const own = familyOf(familyId)?.meanings ?? {};
  if (Object.hasOwn(own, name)) return meaningIn({ meanings: own[name] }, text);
  const spec = declared(name, familyId);
  return spec ? meaningIn(spec, text) : "";
}

export const inputLabel = (name, familyId) => declared(name, familyId)?.label ?? name;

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
