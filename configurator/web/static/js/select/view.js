// Select: the application, its form, and the result that follows the form.

import { remember } from "../address.js";
import { button, check, fill, h } from "../dom.js";
import { announce, failure, setPending } from "../feedback.js";
import { Latest } from "../server.js";
import { setup } from "../setup.js";
import { asText } from "../words.js";
import { Form } from "./form.js";
import { headline, outcome } from "./outcome.js";

const TYPING_PAUSE = 120;

const asTexts = (values) => Object.fromEntries(Object.entries(values).map(([name, v]) => [name, asText(v ?? "")]));
const noneOf = (values) => Object.fromEntries(Object.keys(values).map((name) => [name, ""]));
const filled = (values) => Object.fromEntries(Object.entries(values).filter(([, text]) => text.trim()));

/** The inputs that Select holds now. */
export let currentDuty = {};

export class SelectView {
  #latest = new Latest();
  #left = new Map();

  constructor(root) {
    const tile = ({ id, title, help }) =>
      h("label.tile", h("input", { type: "radio", name: "application", value: id }), h("b", title), h("span", help));
    this.tiles = h(
      "fieldset.tiles",
      { onchange: ({ target }) => this.#switchTo(target.value) },
      h("legend.unseen", "Application"),
      setup.applications.map(tile),
    );
    this.formPlace = h("div");
    this.result = h("div.stack");
    this.region = h("section.result", { id: "result", "aria-label": "Result", tabindex: -1 }, this.result);
    this.glance = h("button.glance", { type: "button", onclick: () => this.#goToResult() });
    const clear = button("Clear the form", () => this.#load(this.application, {}, true), "quiet.small");
    root.append(this.tiles, h("div.workspace", h("div.inputs", this.formPlace, clear, this.glance), this.region));
  }

  show({ place, values }) {
    const knowsAll = ({ line }) => Object.keys(values).every((name) => Object.hasOwn(setup.lines[line], name));
    const named = setup.applications.find(({ id }) => id === place);
    if (named || Object.keys(values).length === 0) return this.#load(named ?? setup.applications[0], values);
    // Inputs with no application get the form that suits them best, and none of its starting values.
    const suits = ({ inputs, more }) =>
      Object.keys(values).filter((name) => inputs.includes(name) || more.includes(name)).length;
    const best = setup.applications.toSorted((a, b) => knowsAll(b) - knowsAll(a) || suits(b) - suits(a))[0];
    this.#load(best, { ...noneOf(best.given), ...values });
  }

  redraw() {
    if (!this.application) return;
    this.form.showValues(this.values);
    this.#remember();
    if (this.answer) this.#showAnswer(this.answer);
  }

  /**
   * The duty comes along only where one form extends the other: elsewhere the same input may mean another thing.
   * The choices of product never do. Any other form comes back as it was left.
   */
  #switchTo(id) {
    const [last, next] = [this.application, setup.applications.find((application) => application.id === id)];
    const isDuty = (name) => this.form.knows(name) && !this.form.specs[name].pin;
    const includes = (outer, inner) => inner.inputs.filter(isDuty).every((name) => outer.inputs.includes(name));
    const isRelated = next.line === last.line && (includes(next, last) || includes(last, next));
    const duty = Object.fromEntries(Object.entries(this.values).filter(([name]) => isDuty(name)));
    this.#left.set(last, this.values);
    this.#load(next, isRelated ? duty : (this.#left.get(next) ?? {}), true);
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
    this.form.forget(name);
    this.#remember();
    this.#ask(TYPING_PAUSE);
  }

  #remember(step) {
    // A starting value that was removed is written as empty, or it would come back with the address.
    remember("select", this.application.id, { ...noneOf(this.application.given), ...this.values }, step);
  }

  #ask(delay) {
    this.answer = null;
    currentDuty = { ...this.application.fixed, ...this.values };
    setPending(this.result, true);
    this.result.querySelector(".designation")?.replaceChildren("…");
    fill(this.glance, "…");
    this.#latest.ask(
      "page/answer",
      { line: this.application.line, inputs: currentDuty },
      {
        delay,
        answered: (answer) => this.#showAnswer(answer),
        failed: (error) =>
          this.#present(
            "No result",
            failure(error, () => this.#ask()),
          ),
      },
    );
  }

  #showAnswer(answer) {
    this.answer = answer;
    this.form.showAnswer(answer);
    const apply = (change) => {
      this.#set({ ...this.values, ...asTexts(change) }, true);
      this.#goToResult();
    };
    const context = { inputs: currentDuty, apply, knows: this.form.knows, focus: (name) => this.form.focus(name) };
    this.#present(headline(answer), outcome(answer, context));
  }

  #present(headline, content) {
    fill(this.result, content);
    setPending(this.result, false);
    fill(this.glance, h("b", headline), h("span", "Show"));
    announce(headline);
  }

  #goToResult() {
    this.region.focus({ preventScroll: true });
    const { top } = this.region.getBoundingClientRect();
    if (top < 0 || top > innerHeight / 2) this.region.scrollIntoView();
  }
}
