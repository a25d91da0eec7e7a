// Figures as people type them in the page's language.
//
// What is held and sent has a decimal point in every language, so an address means the same to everyone.

import { decimalMark } from "./language.js";

/** As in 1,480 and 1.480, whose two readings differ a thousandfold. */
const EITHER_WAY = /(?<![\d.,])([1-9]\d{0,2})[.,](\d{3})(?![\d.,])/;
const IN_DOUBT = /(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?![\d.,])/;
const ONE_MARK = /(?<![\d.,])(\d*)[.,](\d+)(?![\d.,])/g;

/**
 * The text to hold for what was typed. Beside a decimal comma, a figure that can be read either way gets a comma,
 * with which the server refuses it: people copy figures from documents in any language.
 */
export function withPoint(typed) {
  if (decimalMark === ".") return typed;
  return typed.replace(ONE_MARK, (figure, whole, decimals) =>
    [whole, decimals].join(EITHER_WAY.test(figure) ? "," : "."),
  );
}

/** The text that is held, with the page's decimal mark. */
export const withOwnMark = (text) => (decimalMark === "." ? text : text.replace(ONE_MARK, "$1,$2"));

/** The two texts to hold that a figure in doubt may mean, or none. */
export function readingsOf(text) {
  if (!IN_DOUBT.test(text)) return [];
  const asDecimal = (figure, whole, decimals) => String(Number(`${whole}.${decimals}`));
  return [text.replace(IN_DOUBT, "$1$2"), text.replace(IN_DOUBT, asDecimal)];
}
