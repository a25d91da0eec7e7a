// The values of a numeric choice, which come as ranges: {first, last, step, possible, reason}.

import { numberText, say } from "../language.js";

const MOST_RANGES_SHOWN = 6;
/** Enough to take the error of floating point out of a sum of steps. */
const DIGITS = 12;

function inWords({ first, last, step }) {
  if (first === last) return numberText(first);
  const blanks = { first: numberText(first), last: numberText(last), step: numberText(step) };
  return say("{first} to {last} in steps of {step}", blanks);
}

export function possibleInWords(ranges) {
  const possible = ranges.filter((range) => range.possible);
  if (possible.length === 0) return say("No figure is possible with these inputs.");
  const shown = possible.slice(0, MOST_RANGES_SHOWN).map(inWords);
  if (possible.length > shown.length) shown.push(`… ${numberText(possible.at(-1).last)}`);
  return say("Possible: {ranges}.", { ranges: shown.join("; ") });
}

const exact = (number) => Number(number.toPrecision(DIGITS));

/** The nearest possible value above a figure, or with a direction of -1 below it. Undefined if there is none. */
export function nextPossible(ranges, figure, direction) {
  const candidates = [];
  for (const { first, last, step } of ranges.filter((range) => range.possible)) {
    const position = exact((figure - first) / step);
    const next = direction > 0 ? Math.floor(position) + 1 : Math.ceil(position) - 1;
    const value = Math.min(last, Math.max(first, exact(first + next * step)));
    if ((value - figure) * direction > 0) candidates.push(value);
  }
  return candidates.toSorted((one, other) => (one - other) * direction)[0];
}
