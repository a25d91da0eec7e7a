// A duty in a few words, wherever it steers a verdict away from the form.

import { h } from "./dom.js";
import { inputLabel, valueLabel } from "./words.js";

export const dutyTags = (inputs) =>
  h("ul.tags", { "aria-label": "Duty" },
    Object.entries(inputs).map(([name, text]) => h("li", `${inputLabel(name)} `, h("b", valueLabel(name, text)))));
