// The form of one application. A field that holds a value is never hidden.

import { fill, h } from "../dom.js";
import { setup } from "../setup.js";
import { capital } from "../words.js";
import { makeField } from "./field.js";

const GROUP_TITLES = { "": "Inputs", pins: "Product" };

class Group {
  constructor(name) {
    this.title = GROUP_TITLES[name] ?? capital(name);
    this.members = [];
    this.open = false;
    this.grid = h("div.field-grid");
    this.toggle = h("button.more", { type: "button", onclick: () => this.#flip() });
    this.element = h(
      "div.group",
      { role: "group", "aria-label": this.title },
      h("div.group-head", h("h2", this.title), this.toggle),
      this.grid,
    );
  }

  add(field, isPrimary) {
    this.members.push({ field, isPrimary, revealed: false });
    this.grid.append(field.element);
  }

  #flip() {
    this.open = !this.open;
    for (const member of this.members) member.revealed = false;
    this.arrange();
  }

  /** A field that came into view stays there when it is emptied, or it would vanish under the cursor. */
  arrange(wanted = []) {
    for (const member of this.members) {
      member.revealed ||= Boolean(member.field.text) || wanted.includes(member.field.spec.name);
      member.field.element.hidden = !(this.open || member.isPrimary || member.revealed);
    }
    const hidden = this.members.filter(({ field }) => field.element.hidden).length;
    this.grid.hidden = hidden === this.members.length;
    this.toggle.hidden = !this.open && hidden === 0;
    this.toggle.ariaExpanded = this.open;
    fill(this.toggle, h("span.unseen", `${this.title}: `), this.open ? "Fewer" : `${hidden} more`);
  }
}

export class Form {
  #fields = new Map();
  #groups = new Map();

  constructor(application, changed) {
    Object.assign(this, { application, changed, specs: setup.lines[application.line] });
    this.sections = h("div");
    this.help = h("p.form-help", { "aria-hidden": "true" });
    const onfocusin = ({ target }) => fill(this.help, this.#fields.get(target.name)?.spec.help);
    const listeners = { onfocusin, onfocusout: () => fill(this.help), onsubmit: (event) => event.preventDefault() };
    this.element = h("form.card.duty", { "aria-label": "Inputs", ...listeners }, this.sections, this.help);
    for (const name of [...application.inputs, ...Object.keys(application.given)]) this.#field(name, true);
    for (const name of application.more) this.#field(name);
  }

  knows = (name) => Object.hasOwn(this.specs, name);

  #field(name, isPrimary = false) {
    if (!this.#fields.has(name)) {
      const spec = this.specs[name];
      if (!this.#groups.has(spec.group)) {
        this.#groups.set(spec.group, new Group(spec.group));
        this.sections.append(this.#groups.get(spec.group).element);
      }
      this.#fields.set(
        name,
        makeField(spec, (text) => this.changed(name, text)),
      );
      this.#fields.get(name).showValue("");
      this.#groups.get(spec.group).add(this.#fields.get(name), isPrimary);
    }
    return this.#fields.get(name);
  }

  #reveal(names) {
    for (const name of names) this.#field(name);
    for (const group of this.#groups.values()) group.arrange(names);
  }

  /** An input that the application does not list gets a field as soon as it has a value. */
  showValues(values) {
    const names = Object.keys(values).filter(this.knows);
    for (const name of names) this.#field(name);
    for (const [name, field] of this.#fields) field.showValue(values[name] ?? "");
    this.#reveal(names);
  }

  showAnswer(answer) {
    for (const field of this.#fields.values()) field.showAnswer(answer);
  }

  forget(name) {
    this.#fields.get(name).showAnswer(null);
  }

  focus(name) {
    this.#reveal([name]);
    this.#field(name).control.focus();
  }
}
