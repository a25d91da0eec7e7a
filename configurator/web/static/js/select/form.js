// The form of one application. A field that holds a value is hidden only by a search.
//
// A field is built when it first comes into view, and follows the answers only while it is, as there may be thousands.

import { h } from "../dom.js";
import { say } from "../language.js";
import { setup } from "../setup.js";
import { Group } from "./group.js";
import { firstInputs, groupTitle, groupsOf, isLarge } from "./grouping.js";
import { ListField } from "./list-field.js";
import { Search } from "./search.js";
import { RangeField, TextField } from "./text-field.js";

const GENERAL_HELP = say(
  "A figure may carry its own unit. What you leave empty is assumed, and listed with the result.",
);

function kindOfField({ ranges, listed }) {
  if (ranges.length > 0) return RangeField;
  return listed ? ListField : TextField;
}

export class Form {
  #fields = new Map();
  #groups = [];
  #groupOf = new Map();
  #inView = new Set();
  /** A field that came into view stays there when it is emptied, or it would vanish under the cursor. */
  #revealed = new Set();
  #values = new Map();
  #answer = null;

  constructor(application, changed) {
    Object.assign(this, { application, changed, specs: setup.lines[application.line] });
    this.first = firstInputs(application, this.specs);
    this.sections = h("div");
    for (const [title, names] of groupsOf(application, this.specs)) this.#join(this.#newGroup(title), names);
    if (isLarge(this.specs)) {
      const searched = [...this.#groupOf.keys()].map((name) => this.specs[name]);
      this.search = new Search(searched, () => this.#arrange());
    }
    this.help = h("p.form-help", { "aria-hidden": "true" });
    this.#showHelp();
    const listeners = {
      onfocusin: ({ target }) => this.#showHelp(this.#fields.get(target.name)?.spec.help),
      onfocusout: () => this.#showHelp(),
      onsubmit: (event) => event.preventDefault(),
    };
    const attributes = { "aria-label": say("Inputs"), ...listeners };
    this.element = h(
      `form.card.duty.${this.search ? "large" : ""}`,
      attributes,
      this.search?.element,
      this.sections,
      this.help,
    );
  }

  knows = (name) => Object.hasOwn(this.specs, name);

  /** An input that the application does not list gets a field as soon as it has a value. */
  showValues(values) {
    this.#values = new Map(Object.entries(values).filter(([name]) => this.knows(name)));
    for (const name of this.#inView) this.#fields.get(name).showValue(this.#values.get(name) ?? "");
    this.#reveal(this.#values.keys());
  }

  showAnswer(answer) {
    this.#answer = answer;
    for (const name of this.#inView) this.#fields.get(name).showAnswer(answer);
    if (answer?.needs.first.length > 0) this.#reveal(answer.needs.first);
  }

  focus(name) {
    this.search?.clear();
    this.#reveal([name]);
    this.#fields.get(name).control.focus();
  }

  #showHelp(text) {
    this.help.textContent = text || GENERAL_HELP;
    this.help.classList.toggle("general", !text);
  }

  #newGroup(title) {
    const group = new Group(title, () => {
      for (const name of group.names) this.#revealed.delete(name);
      this.#arrange();
    });
    this.#groups.push(group);
    this.sections.append(group.element);
    return group;
  }

  #join(group, names) {
    group.names.push(...names);
    for (const name of names) this.#groupOf.set(name, group);
  }

  #reveal(names) {
    for (const name of names) {
      this.#revealed.add(name);
      if (this.#groupOf.has(name)) continue;
      const title = groupTitle(this.specs[name]);
      this.#join(this.#groups.find((group) => group.title === title) ?? this.#newGroup(title), [name]);
    }
    this.#arrange();
  }

  #belongsInView(name, group) {
    if (this.search?.found) return this.search.found.has(name);
    return group.isOpen || this.first.has(name) || this.#revealed.has(name) || Boolean(this.#values.get(name));
  }

  #arrange() {
    const inView = new Set();
    for (const group of this.#groups) {
      const names = group.names.filter((name) => this.#belongsInView(name, group));
      const fields = names.map((name) => this.#currentField(name));
      group.show(fields, Boolean(this.search?.found));
      for (const name of names) inView.add(name);
    }
    this.#inView = inView;
  }

  /** The field of an input, brought up to date if it has not been in view. */
  #currentField(name) {
    if (!this.#fields.has(name)) {
      const Kind = kindOfField(this.specs[name]);
      this.#fields.set(name, new Kind(this.specs[name], (text) => this.#typed(name, text)));
    }
    const field = this.#fields.get(name);
    if (!this.#inView.has(name)) {
      field.showValue(this.#values.get(name) ?? "");
      field.showAnswer(this.#answer);
    }
    return field;
  }

  #typed(name, text) {
    this.#values.set(name, text);
    this.#revealed.add(name);
    this.#fields.get(name).showAnswer(null);
    this.changed(name, text);
  }
}
