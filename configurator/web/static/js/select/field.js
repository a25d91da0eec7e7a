// One input of the form: a text box for a figure, or a list for a choice.

import { fill, h } from "../dom.js";
import { bareFigure, carriesUnit, displayed, held, rounded, shownUnit, spelt, withUnit } from "../units.js";
import { asText, plain, sentence, valueLabel } from "../words.js";

class Field {
  constructor(spec, control, ...beside) {
    const id = `input-${spec.name}`;
    Object.assign(control, { id, name: spec.name });
    control.setAttribute("aria-describedby", `${id}-unit ${id}-note ${id}-help`);
    Object.assign(this, { spec, control, text: "", note: h("p.field-note", { id: `${id}-note` }) });
    const help = h("span", { id: `${id}-help`, hidden: true }, spec.help);
    this.element = h(
      "div.field",
      h("label", { for: id }, spec.label),
      h("div.control", control, beside),
      this.note,
      help,
    );
  }

  /** What the server made of it. With no answer, nothing that it said before stays. */
  showAnswer(answer) {
    const error = answer?.errors[this.spec.name];
    const inConflict = Boolean(answer?.selection?.conflict.includes(this.spec.name));
    this.control.ariaInvalid = Boolean(error);
    this.element.classList.toggle("in-conflict", inConflict);
    this.note.className = `field-note ${error || inConflict ? "bad" : ""}`;
    const own = new RegExp(`^${this.spec.name} takes`);
    const remarks = [inConflict && "Part of the conflict.", this.remark(answer)];
    this.note.textContent = error ? sentence(error.replace(own, "Takes")) : remarks.filter(Boolean).join(" ");
  }
}

class TextField extends Field {
  constructor(spec, changed) {
    // No number pad: a figure may need a minus, a fraction or a unit.
    const control = h("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
    const suffix = h("span.suffix", { id: `input-${spec.name}-unit` });
    super(spec, control, suffix);
    this.suffix = suffix;
    control.addEventListener("input", () => {
      Object.assign(this, { text: held(control.value, spec.unit), converted: false });
      this.#showUnit();
      changed(this.text);
    });
  }

  showValue(text) {
    const { unit, default: assumed } = this.spec;
    const shown = displayed(text, unit);
    Object.assign(this, { text, converted: shown.converted });
    this.control.value = shown.text;
    this.control.placeholder = assumed == null ? "" : bareFigure(assumed, unit);
    this.#showUnit();
  }

  #showUnit() {
    this.suffix.textContent = carriesUnit(this.control.value) ? "" : shownUnit(this.spec.unit);
  }

  remark(answer) {
    const { name, unit, kind } = this.spec;
    if (this.converted) return `Given as ${spelt(this.text, unit)}`;
    const read = answer?.read[name];
    return kind === "number" && read != null && Number(this.text) !== read
      ? `= ${withUnit(rounded(read, 6), unit)}`
      : "";
  }
}

class ListField extends Field {
  constructor(spec, changed) {
    super(spec, h("select"));
    this.options = spec.values.map((value) => ({ value, possible: true }));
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
    return chosen?.reason && !answer.selection ? sentence(chosen.reason) : "";
  }

  #showOptions() {
    const { name, unit, pin, takes_any, default: assumed } = this.spec;
    const label = (value) => (value === "any" ? value : valueLabel(name, value, unit));
    // The chosen value is always listed and open, whatever it is, so that the list shows what is sent.
    const isOpen = (option) => option.possible || asText(option.value) === this.text;
    const open = [...(takes_any ? ["any"] : []), ...this.options.filter(isOpen).map(({ value }) => asText(value))];
    if (this.text && !open.includes(this.text)) open.unshift(this.text);
    const closed = this.options.filter((option) => !isOpen(option));
    const drawn = JSON.stringify([open, closed]);
    if (drawn !== this.drawn) {
      this.drawn = drawn;
      let none = "Not given";
      if (pin) none = "Automatic";
      else if (assumed != null) none = `${label(asText(assumed))} (assumed)`;
      const greyed = ({ value, reason }) =>
        h("option", { value: asText(value), disabled: true }, label(asText(value)), h("small", ` – ${plain(reason)}`));
      fill(
        this.control,
        h("option", { value: "" }, none),
        open.map((value) => h("option", { value }, label(value))),
        closed.length > 0 && h("optgroup", { label: "Not possible with these inputs" }, closed.map(greyed)),
      );
    }
    this.control.value = this.text;
  }
}

/** `changed` gets the text to hold, which is empty for none. */
export const makeField = (spec, changed) => new (spec.listed ? ListField : TextField)(spec, changed);
