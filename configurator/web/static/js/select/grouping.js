// Which inputs a form has, and under which headings.

import { say } from "../language.js";
import { capital } from "../words.js";

/** A longer group is cut into several, so that opening one never takes long. */
export const MOST_IN_GROUP = 50;
/** A product line with more inputs is large: its form has them all, and can be searched. */
const MOST_WITHOUT_SEARCH = 120;

const GROUP_TITLES = new Map([
  ["", say("Inputs")],
  ["pins", say("Product")],
]);

export const groupTitle = (spec) => GROUP_TITLES.get(spec.group) ?? capital(spec.heading);

export const isLarge = (specs) => Object.keys(specs).length > MOST_WITHOUT_SEARCH;

/** The names of the inputs that are always in view. */
export function firstInputs({ inputs, given }, specs) {
  const areTooMany = isLarge(specs) && inputs.length > MOST_IN_GROUP;
  return new Set([...(areTooMany ? [] : inputs), ...Object.keys(given)]);
}

/** The form's groups, each as its title and the names of its inputs. */
export function groupsOf({ inputs, given, more, fixed }, specs) {
  const names = new Set([...inputs, ...Object.keys(given), ...more]);
  if (isLarge(specs)) {
    for (const name of Object.keys(specs)) {
      if (!Object.hasOwn(fixed, name)) names.add(name);
    }
  }
  const byTitle = Map.groupBy(names, (name) => groupTitle(specs[name]));
  return [...byTitle].flatMap(([title, members]) => inParts(title, members, specs));
}

function inParts(title, names, specs) {
  if (names.length <= MOST_IN_GROUP) return [[title, names]];
  const parts = [];
  for (let start = 0; start < names.length; start += MOST_IN_GROUP) {
    const part = names.slice(start, start + MOST_IN_GROUP);
    const ends = { group: title, first: specs[part[0]].label, last: specs[part.at(-1)].label };
    parts.push([say("{group}: {first} to {last}", ends), part]);
  }
  return parts;
}
