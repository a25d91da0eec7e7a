// What an assembly is: its designation, and its choices with their meanings.

import { facts } from "../calculation.js";
import { h, lazyDisclosure } from "../dom.js";
import { copyButton } from "../feedback.js";
import { say, sayCount } from "../language.js";
import { declared } from "../setup.js";
import { asText, meaningOf, shortened, valueLabel } from "../words.js";

/** An assembly with more choices shows them on demand. */
const CHOICES_IN_VIEW = 12;

export function designationHeading({ designation, title }, eyebrow = title) {
  const copy = copyButton(say("Copy"), say("designation"), () => designation);
  return h("div", h("p.eyebrow", eyebrow), h("div.row", h("h2.designation", shortened(designation)), copy));
}

export function choiceFacts({ choices, family }) {
  const fact = ([name, value]) => {
    const spec = declared(name, family);
    const meaning = meaningOf(name, asText(value), family);
    return [spec?.label ?? name, [valueLabel(name, asText(value), spec), meaning && h("small.meaning", meaning)]];
  };
  const all = Object.entries(choices);
  if (all.length <= CHOICES_IN_VIEW) return h("div.key-figures", facts(all.map(fact)));
  const present = all.filter(([, value]) => value !== false);
  const title = sayCount("The {count} choice that it has", "The {count} choices that it has", present.length);
  return lazyDisclosure("choices", title, () => h("div.figure-grid", facts(present.map(fact))));
}
