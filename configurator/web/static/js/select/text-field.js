// A text box: for a figure or a free text, or for a numeric choice with its possible ranges beside it.

import { button, fill, h } from "../dom.js";
import { numberText, say } from "../language.js";
import { withOwnMark, withPoint } from "../typing.js";
import {
  bareFigure,
  carriesUnit,
  displayed,
  held,
  rounded,
  shownUnit,
  spelt,
  unitInWords,
  withUnit,
} from "../units.js";
import { NONE, sentence } from "../words.js";
import { doubtfulReadings } from "./fault.js";
import { Field } from "./field.js";
import { nextPossible, possibleInWords } from "./ranges.js";

const DIRECTIONS = { ArrowUp: 1, ArrowDown: -1 };

export class TextField extends Field {
  /** `changed` gets the text to hold, which is empty for none. */
  constructor(spec, changed) {
    // No number pad: a figure may need a minus, a fraction or a unit.
    const control = h("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
    const suffix = h("span.suffix", { id: `input-${spec.name}-unit` });
    super(spec, control, suffix);
    Object.assign(this, { suffix, changed, isFigure: spec.kind === "number", readings: h("div.row.offers") });
    this.note.after(this.readings);
    control.addEventListener("input", () => {
      const typed = this.isFigure ? withPoint(control.value) : control.value;
      Object.assign(this, { text: held(typed, this.convertedUnit), converted: false });
      this.#showUnit();
      changed(this.text);
    });
  }

  /** The unit that follows the switch between metric and US units. */
  get convertedUnit() {
    return this.spec.unit;
  }

  showValue(text) {
    const assumed = this.spec.default;
    const shown = displayed(text, this.convertedUnit);
    Object.assign(this, { text, converted: shown.converted });
    this.control.value = this.isFigure ? withOwnMark(shown.text) : shown.text;
    this.control.placeholder = assumed == null ? "" : bareFigure(assumed, this.convertedUnit);
    this.#showUnit();
  }

  showAnswer(answer) {
    super.showAnswer(answer);
    const readings = answer?.errors[this.spec.name] ? doubtfulReadings(this.spec.name, this.text) : [];
    const offer = (text) => button(withOwnMark(text), () => this.take(text), "chip");
    fill(this.readings, readings.map(offer));
  }

  /** As if it had been typed. */
  take(text) {
    this.showValue(text);
    this.control.focus();
    this.changed(text);
  }

  #showUnit() {
    const unit = shownUnit(this.convertedUnit) || unitInWords(this.spec.unit);
    this.suffix.textContent = carriesUnit(this.control.value) ? "" : unit;
  }

  remark(answer) {
    const { name, unit } = this.spec;
    if (this.converted) return say("Given as {figure}", { figure: spelt(withOwnMark(this.text), unit) });
    const read = answer?.read[name];
    if (!this.isFigure || typeof read !== "number" || Number(this.text) === read) return "";
    return `= ${withUnit(numberText(rounded(read, 6)), unit)}`;
  }
}

export class RangeField extends TextField {
  constructor(spec, changed) {
    super(spec, changed);
    this.ranges = spec.ranges.map((range) => ({ ...range, possible: true }));
    this.possible = h("p.field-note", { id: `input-${spec.name}-ranges` });
    this.none = spec.optional && button(say("none"), () => this.take(NONE), "chip");
    this.note.before(this.possible, h("div.row.offers", this.none));
    this.control.setAttribute(
      "aria-describedby",
      `${this.possible.id} ${this.control.getAttribute("aria-describedby")}`,
    );
    this.control.addEventListener("keydown", (event) => this.#step(event));
  }

  /** Like every choice, it keeps the catalogue's unit. */
  get convertedUnit() {
    return null;
  }

  showValue(text) {
    super.showValue(text);
    if (text === NONE) this.control.value = say("none");
    this.control.placeholder = say("Automatic");
  }

  showAnswer(answer) {
    this.ranges = answer?.ranges[this.spec.name] ?? this.ranges;
    this.possible.textContent = possibleInWords(this.ranges);
    const [optionNone] = answer?.options?.[this.spec.name] ?? [];
    if (this.none && optionNone)
      Object.assign(this.none, { disabled: !optionNone.possible, title: optionNone.reason ?? "" });
    super.showAnswer(answer);
  }

  remark(answer) {
    const read = answer?.read[this.spec.name];
    const around = typeof read === "number" && this.ranges.find(({ first, last }) => first <= read && read <= last);
    return around?.reason && !answer.selection ? sentence(around.reason) : super.remark(answer);
  }

  /** The arrow keys go to the next possible value. */
  #step(event) {
    const direction = DIRECTIONS[event.key];
    const figure = this.text === "" || this.text === NONE ? -direction * Infinity : Number(this.text);
    if (!direction || Number.isNaN(figure)) return;
    event.preventDefault();
    const next = nextPossible(this.ranges, figure, direction);
    if (next !== undefined) this.take(String(next));
  }
}
