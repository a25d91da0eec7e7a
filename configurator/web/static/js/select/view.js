// Select: the application, its form, and the result that follows the form.

import { KEPT, addressOf, remember } from "../address.js";
import { chosenPrices } from "../assembly/price.js";
import { button, check, fill, h } from "../dom.js";
import { announce, failure, setPending } from "../feedback.js";
import { carryOver, say } from "../language.js";
import { updateFromSelect } from "../quote/draft.js";
import { Latest } from "../server.js";
import { declared, setup } from "../setup.js";
import { asText } from "../words.js";
import { applicationOf, bestApplication, dutyForNext } from "./applications.js";
import { Form } from "./form.js";
import { headline, outcome } from "./outcome.js";

const TYPING_PAUSE = 120;
/** A whole may take seconds, so it is not asked about each key. */
const TYPING_PAUSE_OF_A_WHOLE = 400;

const textOf = (value) => (value == null ? "" : asText(value));
const asTexts = (values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [name, textOf(value)]));
const noneOf = (values) => Object.fromEntries(Object.keys(values).map((name) => [name, ""]));
const filled = (values) => Object.fromEntries(Object.entries(values).filter(([, text]) => text.trim()));

/** Takes the id of a quote line out of an address's values. Its tilde tells it from a user's input named `line`. */
function splitLine(values) {
  const { line, ...inputs } = values;
  if (line && (line.includes("~") || !declared("line"))) return { line, inputs };
  return { line: null, inputs: values };
}

/** The inputs that Select holds now. */
export let currentDuty = {};

export class SelectView {
  #latest = new Latest();
  /** The values of each form as it was left, by the id of its application. */
  #left = new Map(carryOver("forms", () => [...this.#left]));

  constructor(root) {
    const tile = ({ id, title, help }) =>
      h("label.tile", h("input", { type: "radio", name: "application", value: id }), h("b", title), h("span", help));
    this.tiles = h(
      "fieldset.tiles",
      { onchange: ({ target }) => this.#switchTo(applicationOf(target.value)) },
      h("legend.unseen", say("Application")),
      setup.applications.map(tile),
    );
    this.lineNote = h(
      "div.note.line-note",
      h("p", say("You are changing a line of the quote. It stays as it is until you update it.")),
      button(say("Leave the line as it is"), () => this.#leaveLine(), "small"),
    );
    this.keptNote = h(
      "div.note.line-note",
      h("p", say("Its copies differ, which the form cannot show. It stays as it is until you change a choice.")),
      button(say("Select anew"), () => this.#apply({}), "small"),
    );
    this.formPlace = h("div");
    this.result = h("div.stack");
    this.region = h("section.result", { id: "result", "aria-label": say("Result"), tabindex: -1 }, this.result);
    this.glance = h("button.glance", { type: "button", onclick: () => this.#goToResult() });
    const clear = button(say("Clear the form"), () => this.#startAnew(this.application, {}), "quiet.small");
    const workspace = h("div.workspace", h("div.inputs", this.formPlace, clear, this.glance), this.region);
    root.append(this.lineNote, this.keptNote, this.tiles, workspace);
  }

  show({ place, values: { [KEPT]: kept, ...values } }) {
    const { line, inputs } = splitLine(values);
    this.#holdLine(line);
    this.#keep(kept);
    const named = applicationOf(place);
    if (!line && (named || Object.keys(inputs).length === 0)) return this.#load(named ?? setup.applications[0], inputs);
    // A quote line, or inputs with no application, must give the same product: they get no starting values.
    const application = named ?? bestApplication(inputs);
    this.#load(application, { ...noneOf(application.given), ...inputs });
  }

  redraw() {
    if (!this.application) return;
    this.form.showValues(this.values);
    this.#remember();
    if (this.answer) this.#showAnswer(this.answer);
  }

  #holdLine(line) {
    this.line = line;
    this.lineNote.hidden = !line;
  }

  /** With a designation, the inputs are held against that, and nothing is selected. */
  #keep(designation) {
    this.kept = designation;
    this.keptNote.hidden = !designation;
  }

  #leaveLine() {
    this.#holdLine(null);
    this.redraw();
    this.#goToResult();
  }

  #updateLine(designation) {
    const { line } = this;
    this.#holdLine(null);
    this.#remember();
    updateFromSelect(line, designation, currentDuty);
  }

  /** A form to which no duty comes along is as it was left. */
  #switchTo(next) {
    this.#left.set(this.application.id, this.values);
    this.#startAnew(next, dutyForNext(this.application, next, this.values) ?? this.#left.get(next.id) ?? {});
  }

  #startAnew(application, values) {
    this.#keep(null);
    this.#load(application, values, true);
  }

  #load(application, values, step = false) {
    this.application = application;
    this.form = new Form(application, (name, text) => this.#typed(name, text));
    check(this.tiles, application.id);
    fill(this.formPlace, this.form.element);
    this.#set({ ...asTexts(application.given), ...values }, step);
  }

  #set(values, step) {
    this.values = filled(values);
    for (const [name, value] of Object.entries(this.application.fixed)) {
      if (this.values[name] === value) delete this.values[name];
    }
    this.form.showValues(this.values);
    this.form.showAnswer(null);
    this.#remember(step);
    this.#ask();
  }

  #typed(name, text) {
    this.values = filled({ ...this.values, [name]: text });
    const { pin, is_choice } = this.form.specs[name];
    if (pin || is_choice) this.#keep(null);
    this.#remember();
    const isWhole = setup.families.some(({ line, is_whole }) => is_whole && line === this.application.line);
    this.#ask(isWhole ? TYPING_PAUSE_OF_A_WHOLE : TYPING_PAUSE);
  }

  /** A starting value that was removed is written as empty, or it would come back with the address. */
  get #addressed() {
    return { ...noneOf(this.application.given), ...this.values, ...(this.kept && { [KEPT]: this.kept }) };
  }

  #remember(step) {
    remember("select", this.application.id, { ...this.#addressed, ...(this.line && { line: this.line }) }, step);
  }

  #ask(delay) {
    this.answer = null;
    currentDuty = { ...this.application.fixed, ...this.values };
    setPending(this.result, true);
    this.result.querySelector(".designation")?.replaceChildren("…");
    fill(this.glance, "…");
    const question = {
      line: this.application.line,
      inputs: currentDuty,
      designation: this.kept,
      usual: [...this.form.first],
      prices: chosenPrices(),
    };
    const answered = (answer) => {
      this.#showAnswer(answer);
      if (answer.options_follow) this.#askForOptions(answer);
    };
    const retry = () => this.#ask();
    const failed = (error) => this.#present(say("No result"), failure(error, retry));
    this.#latest.ask("page/answer", question, { delay, answered, failed });
  }

  /** Where they cannot be had, the form keeps those that it has. The result stands, and has said what clashes. */
  #askForOptions(answer) {
    const answered = ({ choices, ranges }) => this.form.showAnswer(Object.assign(answer, { options: choices, ranges }));
    const question = { line: this.application.line, inputs: currentDuty };
    this.#latest.ask("page/options", question, { answered, failed: () => null });
  }

  #showAnswer(answer) {
    this.answer = answer;
    this.form.showAnswer(answer);
    const context = {
      inputs: currentDuty,
      knows: this.form.knows,
      focus: (name) => this.form.focus(name),
      apply: (change) => this.#apply(change),
      // A quote line lives in this browser, so a link for a colleague does not name it.
      link: () => new URL(addressOf("select", this.application.id, this.#addressed), location.href).href,
      updateLine: this.line && ((designation) => this.#updateLine(designation)),
    };
    this.#present(headline(answer), outcome(answer, context));
  }

  #apply(change) {
    this.#keep(null);
    this.#set({ ...this.values, ...asTexts(change) }, true);
    this.#goToResult();
  }

  #present(headline, content) {
    fill(this.result, content);
    setPending(this.result, false);
    fill(this.glance, h("b", headline), h("span", say("Show")));
    announce(headline);
  }

  #goToResult() {
    this.region.focus({ preventScroll: true });
    const { top } = this.region.getBoundingClientRect();
    if (top < 0 || top > innerHeight / 2) this.region.scrollIntoView();
  }
}
