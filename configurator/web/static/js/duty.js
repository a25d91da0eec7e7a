// A duty in a few words, wherever it steers a verdict away from the form.

import { h } from "./dom.js";
import { say } from "./language.js";
import { declared } from "./setup.js";
import { figure } from "./units.js";
import { asText, inputLabel, meaningOf, valueLabel } from "./words.js";

/** Text that was typed stays as it is, and so does a choice. Any other figure follows the units in use. */
export function inputValue(name, value, familyId) {
  const spec = declared(name, familyId);
  return typeof value === "number" && !spec?.pin ? figure(value, spec?.unit) : valueLabel(name, asText(value), spec);
}

export function dutyTags(inputs) {
  const tag = ([name, value]) => {
    const meaning = meaningOf(name, asText(value), inputs.family);
    return h("li", `${inputLabel(name)} `, h("b", inputValue(name, value)), meaning && ` (${meaning})`);
  };
  return h("ul.tags", { "aria-label": say("Duty") }, Object.entries(inputs).map(tag));
}
