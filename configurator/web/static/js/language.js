// The page's language. The translations are here before any module that imports this one runs.
//
// A message is a whole English sentence with named blanks. The page-*.po catalogues translate it.

import { keep, recall } from "./storage.js";

/** Each under its own name. */
export const LANGUAGES = { en: "English", de: "Deutsch", fr: "Français" };

const PARAMETER = "language";
const CARRIED = "carried-over";
/** No country reads it as a decimal mark. */
const THOUSANDS_SPACE = "\u202f";

/** That of the address, or else the one that was chosen here before, or else the browser's. */
function wantedLanguage() {
  const ofBrowser = navigator.languages.map((tag) => tag.split("-")[0].toLowerCase());
  const wishes = [new URLSearchParams(location.search).get(PARAMETER), recall("language"), ...ofBrowser];
  return wishes.find((wish) => Object.hasOwn(LANGUAGES, wish)) ?? "en";
}

/** Without its translations the page stays English, and its next request says what is wrong with the server. */
async function load(language) {
  if (language !== "en") {
    const response = await fetch(`page/words?${PARAMETER}=${language}`).catch(() => null);
    if (response?.ok) return { language, translations: new Map(Object.entries(await response.json())) };
  }
  return { language: "en", translations: new Map() };
}

const loaded = await load(wantedLanguage());

/** "en", "de" or "fr". It stays the same until the page is loaded again. */
export const language = loaded.language;

document.documentElement.lang = language;

const filledIn = (form, blanks) => form.replace(/\{(\w+)\}/g, (blank, name) => blanks[name] ?? blank);

/** The message in the page's language, with its blanks filled in. */
export const say = (message, blanks = {}) => filledIn(loaded.translations.get(message)?.[0] ?? message, blanks);

/** The form of a message that suits a count, which fills the blank `count`. */
export function sayCount(one, many, count, blanks = {}) {
  const forms = loaded.translations.get(one) ?? [one, many];
  const isSingular = count === 1 || (count === 0 && language === "fr");
  return filledIn(isSingular ? forms[0] : forms.at(-1), { count: numberText(count), ...blanks });
}

/** Marks a message that is kept in a table, and is passed to `say` when it is needed. */
export const toSay = (message) => message;

export const decimalMark = language === "en" ? "." : ",";

/** A number, or its text with a decimal point, as people of the page's language write it. */
export function numberText(number) {
  const grouped = (whole) => whole.replace(/\B(?=(\d{3})+$)/g, THOUSANDS_SPACE);
  return String(number)
    .replace(/^-?\d{5,}/, grouped)
    .replace(".", decimalMark);
}

/** For Intl and toLocaleString: the browser's own variant of the page's language, such as de-CH, if it has one. */
export const locale = navigator.languages.find((tag) => tag.startsWith(`${language}-`)) ?? language;

/** The path of a request, which asks for the server's words in the page's language, whatever its own is. */
export function inLanguage(path) {
  return `${path}${path.includes("?") ? "&" : "?"}${PARAMETER}=${language}`;
}

const carried = recall(CARRIED, "sessionStorage") ?? {};
const carriers = new Map();
keep(CARRIED, null, "sessionStorage");

/**
 * Switching the language loads the page again. This saves input that is neither in the address nor in storage.
 * `state` is called just before a switch. The result is what it gave then, if this page was loaded by a switch.
 */
export function carryOver(key, state) {
  carriers.set(key, state);
  return carried[key];
}

/** Remembers the language, and loads the page again in it. */
export function switchLanguage(wanted) {
  const states = [...carriers].map(([key, state]) => [key, state()]);
  keep(CARRIED, Object.fromEntries(states), "sessionStorage");
  const address = new URL(location.href);
  address.searchParams.delete(PARAMETER);
  if (!keep("language", wanted)) address.searchParams.set(PARAMETER, wanted);
  history.replaceState(null, "", address);
  location.reload();
}
