// A list of values, with their meanings. Those that are not possible are greyed, each with its reason.

import { chosenPrices } from "../assembly/price.js";
import { fill, h } from "../dom.js";
import { say } from "../language.js";
import { NONE, asText, capital, meaningIn, plain, sentence, valueLabel } from "../words.js";
import { Field } from "./field.js";

export class ListField extends Field {
  /** `changed` gets the text to hold, which is empty for none. */
  constructor(spec, changed) {
    super(spec, h("select"));
    const values = [...spec.values];
    if (spec.name === "minimize" && chosenPrices() && !values.includes("price")) values.push("price");
    this.options = values.map((value) => ({ value, possible: true }));
    this.control.addEventListener("change", () => changed((this.text = this.control.value)));
  }

  showValue(text) {
    this.text = text;
    this.#showOptions();
  }

  showAnswer(answer) {
    this.options = answer?.options?.[this.spec.name] ?? this.options;
    if (answer) this.#showOptions();
    super.showAnswer(answer);
  }

  remark(answer) {
    const chosen = answer?.options?.[this.spec.name]?.find((option) => asText(option.value) === this.text);
    if (chosen?.reason && !answer.selection) return sentence(chosen.reason);
    return capital(meaningIn(this.spec, this.text));
  }

  /** The values that can be chosen, and the options that cannot. */
  #sortedOptions() {
    const { takes_any, optional } = this.spec;
    // The chosen value is always listed and open, whatever it is, so that the list shows what is sent.
    const isOpen = (option) => option.possible || asText(option.value) === this.text;
    const open = this.options.filter(isOpen).map(({ value }) => asText(value));
    if (optional && !this.options.some(({ value }) => asText(value) === NONE)) open.unshift(NONE);
    if (takes_any) open.unshift("any");
    if (this.text && !open.includes(this.text)) open.unshift(this.text);
    return { open, closed: this.options.filter((option) => !isOpen(option)) };
  }

  /** What leaving it empty comes to. A closed list would not show that a flag has only one way left. */
  #emptyLabel(open) {
    const { name, kind, pin, default: assumed } = this.spec;
    if (pin && kind === "flag" && open.length === 1) {
      return say("Only {value}", { value: valueLabel(name, open[0], this.spec) });
    }
    if (pin) return say("Automatic");
    if (assumed == null) return say("Not given");
    return say("{value} (assumed)", { value: valueLabel(name, asText(assumed), this.spec) });
  }

  #option(value, reason) {
    // The closed list has no room for the chosen value's meaning, which stands below it.
    const meaning = value !== this.text && meaningIn(this.spec, value);
    const remarks = [meaning, reason && plain(reason)].filter(Boolean);
    const label = valueLabel(this.spec.name, value, this.spec);
    return h(
      "option",
      { value, disabled: Boolean(reason) },
      label,
      remarks.map((remark) => h("small", ` – ${remark}`)),
    );
  }

  #showOptions() {
    const { open, closed } = this.#sortedOptions();
    const drawn = JSON.stringify([open, closed, meaningIn(this.spec, this.text) && this.text]);
    if (drawn !== this.drawn) {
      this.drawn = drawn;
      const greyed = closed.map(({ value, reason }) => this.#option(asText(value), reason));
      fill(
        this.control,
        h("option", { value: "" }, this.#emptyLabel(open)),
        open.map((value) => this.#option(value)),
        closed.length > 0 && h("optgroup", { label: say("Not possible with these inputs") }, greyed),
      );
    }
    if (this.control.value !== this.text) this.control.value = this.text;
  }
}
