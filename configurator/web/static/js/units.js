// Figures in metric or US units.
//
// An input is held as the text that the server will read, and a figure typed in US units carries its unit ("600 hp").
// So switching units changes what is shown, and never what is sent.

import { numberText, say } from "./language.js";
import { setup } from "./setup.js";

let system = "metric";

export const unitSystem = () => system;

export function setUnitSystem(wanted) {
  system = wanted === "us" ? "us" : "metric";
}

const inUse = (unit) => (system === "us" ? setup.us_units[unit] : undefined);

/** As the page's language writes it. */
export const unitInWords = (unit) => setup.unit_words[unit] ?? unit ?? "";

export const shownUnit = (unit) => inUse(unit)?.unit ?? unitInWords(unit);

function shownNumber(number, unit) {
  const us = inUse(unit);
  return us ? (number - us.offset) / us.factor : number;
}

/** A short decimal as it is; anything else to so many significant digits, keeping all whole digits. */
export function rounded(number, digits = 4) {
  const short = Number(Number(number.toFixed(3)).toPrecision(7));
  if (Math.abs(short - number) <= 1e-10 * Math.max(1, Math.abs(number))) return String(short);
  return String(Math.abs(number) >= 10 ** digits ? Math.round(number) : Number(number.toPrecision(digits)));
}

export function withUnit(text, unit) {
  if (!unit) return String(text);
  return unit === "°" ? `${text}°` : `${text}\u00a0${unitInWords(unit)}`;
}

export function bareFigure(value, unit) {
  if (value == null) return "–";
  if (typeof value === "boolean") return value ? say("yes") : say("no");
  return typeof value === "number" ? numberText(rounded(shownNumber(value, unit))) : value;
}

export const figure = (value, unit) => withUnit(bareFigure(value, unit), typeof value === "number" && shownUnit(unit));

/** A limit, rounded down, so that the figure which is shown still passes. */
export function atMost(limit, unit) {
  const number = shownNumber(limit, unit);
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(Math.abs(number) || 1)));
  const floored = Math.floor(number * 10 ** decimals + 1e-7) / 10 ** decimals;
  return withUnit(numberText(floored), shownUnit(unit));
}

/** Near the limit it shows a decimal, rounded away from 100, so that it never looks to be on the other side. */
export function percent(utilisation) {
  const value = Number((utilisation * 100).toFixed(7));
  const tenths = (value > 100 ? Math.ceil : Math.floor)(value * 10) / 10;
  return `${numberText(Math.abs(value - 100) < 1 ? tenths : Math.round(value))}\u00a0%`;
}

const PLAIN = /^-?\d+(\.\d+)?$/;

export const carriesUnit = (text) =>
  /[\p{L}"”″′°]|''/u.test(
    text
      .normalize("NFKC")
      .replace(/^\s*[Øø]/, "")
      .replace(/\d[eE][+-]?\d/, "0"),
  );

/** What to hold for the text in a field. */
export function held(typed, unit) {
  const text = typed.trim();
  return text && inUse(unit) && !carriesUnit(text) ? `${text} ${shownUnit(unit)}` : text;
}

/** What a field shows for the text that is held, and whether that is a conversion. */
export function displayed(text, unit) {
  const us = setup.us_units[unit];
  if (!text || !us) return { text, converted: false };
  const before = text.slice(0, -us.unit.length - 1);
  const isUs = text.endsWith(` ${us.unit}`) && !carriesUnit(before);
  if (!isUs && carriesUnit(text)) return { text, converted: false };
  const bare = isUs ? before : text;
  if (isUs === (system === "us")) return { text: bare, converted: false };
  if (!PLAIN.test(bare)) return { text: `${bare} ${isUs ? us.unit : unit}`, converted: false };
  const metric = isUs ? Number(bare) * us.factor + us.offset : Number(bare);
  return { text: rounded(shownNumber(metric, unit), 5), converted: true };
}

/** The text that is held, with its unit spelt out. */
export const spelt = (text, unit) => (carriesUnit(text) ? text : withUnit(text, unit));
