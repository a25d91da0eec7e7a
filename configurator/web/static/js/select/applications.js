// Which application suits an address, and what comes along from one application to the next.

import { familyOf, setup } from "../setup.js";
import { asText } from "../words.js";

export const applicationOf = (id) => setup.applications.find((application) => application.id === id);

/** How well a form suits some inputs, as figures to compare: the weightiest first. */
function suitability({ line, fixed, given, inputs, more }, values) {
  const names = Object.keys(values);
  const [first, later] = [new Set([...inputs, ...Object.keys(given)]), new Set(more)];
  const startsAlike = Object.entries(given).filter(([name, value]) => values[name] === asText(value));
  return [
    familyOf(values.family)?.line === line,
    names.every((name) => Object.hasOwn(setup.lines[line], name)),
    // A form that names its own family would add a pin, and so perhaps give another product.
    !fixed.family,
    startsAlike.length,
    names.filter((name) => first.has(name) || later.has(name)).length,
  ];
}

/** Of equals, the first. */
export function bestApplication(values) {
  const rated = setup.applications.map((application) => ({ application, figures: suitability(application, values) }));
  const better = (one, other) => one.figures.map((figure, index) => other.figures[index] - figure).find(Boolean) ?? 0;
  return rated.toSorted(better)[0].application;
}

/**
 * The values that come along, or null. A duty does only where one form extends the other: elsewhere the same input
 * may mean another thing. The choices of product never do.
 */
export function dutyForNext(last, next, values) {
  const specs = setup.lines[last.line];
  const isDuty = (name) => Object.hasOwn(specs, name) && !specs[name].pin;
  const includes = (outer, inner) => inner.inputs.filter(isDuty).every((name) => outer.inputs.includes(name));
  if (next.line !== last.line || !(includes(next, last) || includes(last, next))) return null;
  return Object.fromEntries(Object.entries(values).filter(([name]) => isDuty(name)));
}
