// A duty in a few words, wherever it steers a verdict away from the form.

import { h } from "./dom.js";
import { declared } from "./setup.js";
import { figure } from "./units.js";
import { asText, inputLabel, valueLabel } from "./words.js";

/** Text that was typed stays as it is, and so does a choice. Any other figure follows the units in use. */
export function inputValue(name, value) {
  const spec = declared(name);
  return typeof value === "number" && !spec?.pin ? figure(value, spec?.unit) : valueLabel(name, asText(value));
}

export const dutyTags = (inputs) =>
  h(
    "ul.tags",
    { "aria-label": "Duty" },
    Object.entries(inputs).map(([name, value]) => h("li", `${inputLabel(name)} `, h("b", inputValue(name, value)))),
  );
