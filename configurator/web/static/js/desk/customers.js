// Customers: the list, and the form that adds or edits one. The address holds the id of the one that is open.

import { addressOf, remember } from "../address.js";
import { button, fill, h } from "../dom.js";
import { failure, jobButton, toast } from "../feedback.js";
import { markFaulty, textField } from "../fields.js";
import { Latest, ask, put } from "../server.js";
import { byWhom, conflictNote } from "./common.js";
import { sideBySide } from "./differences.js";
import { CustomerSearch, customerSummary } from "./picker.js";

const FIELDS = [
  ["name", "Name", { wide: true }],
  ["address", "Address", { wide: true, rows: 3 }],
  ["contact", "Contact", { wide: true }],
  ["language", "Language", { placeholder: "As in de or de_CH" }],
  ["discount", "Discount, %", { placeholder: "As in 10 + 5" }],
  ["terms", "Terms", { wide: true, rows: 3, note: "An empty field leaves that to the quote's own settings." }],
];

const pathOf = (id) => `api/v1/customers/${encodeURIComponent(id)}`;

export class CustomersView {
  #latest = new Latest();

  constructor(root) {
    const itemOf = (customer) =>
      h(
        "span",
        h("a", { href: addressOf("customers", String(customer.id)) }, customer.name),
        customerSummary(customer),
      );
    this.search = new CustomerSearch(itemOf, () => "No customer is stored yet.");
    this.form = h("section.card.stack.customer-form");
    const add = button("New customer", () => this.#startNew(), "small");
    const listing = h("section.card.stack", h("div.card-head", h("h2", "Customers"), add), this.search.element);
    root.append(h("div.workspace.desk", listing, this.form));
  }

  show({ place }) {
    const hasTyped = place === this.place && Object.keys(this.typed ?? {}).length > 0;
    this.place = place;
    remember("customers", place);
    this.search.ask();
    if (hasTyped) return;
    this.#latest.cancel();
    if (!place) return this.#showForm({});
    this.#latest.ask(pathOf(place), null, {
      answered: (customer) => {
        this.#showForm(customer);
        this.form.scrollIntoView({ block: "nearest" });
      },
      failed: (error) =>
        fill(
          this.form,
          failure(error, () => this.show({ place })),
        ),
    });
  }

  redraw() {
    remember("customers", this.place);
  }

  #startNew() {
    this.place = "";
    this.#latest.cancel();
    remember("customers", "", {}, true);
    this.#showForm({});
    this.form.querySelector("input").focus();
  }

  #showForm(customer) {
    this.typed = {};
    this.trouble = h("div.stack");
    const field = ([name, label, look]) =>
      textField(`customer-${name}`, label, customer[name], (text) => (this.typed[name] = text), look);
    const isNew = !customer.id;
    const quotes = !isNew && h("a", { href: addressOf("stored", "", { customer: customer.id }) }, "Their quotes");
    fill(
      this.form,
      h("div.card-head", h("h2", isNew ? "New customer" : customer.name), quotes),
      h("div.field-grid", FIELDS.map(field)),
      this.trouble,
      h(
        "div.row",
        this.#storeButton(isNew ? "Add the customer" : "Store the changes", customer, "primary"),
        !isNew && h("span.muted.small", `Last changed ${byWhom(customer.changed_by, customer.changed_at)}`),
      ),
    );
  }

  /** Only the fields that were typed in are sent, so a colleague's change to another field stays. */
  #storeButton(label, { id, version }, style) {
    const store = async () => {
      let stored;
      if (id) stored = await put(pathOf(id), { ...this.typed, version });
      else stored = await ask("api/v1/customers", { name: "", ...this.typed });
      toast(`${stored.name} was stored.`);
      this.place = String(stored.id);
      remember("customers", this.place);
      this.#showForm(stored);
      this.search.ask();
    };
    return jobButton(label, store, (error) => this.#refused(error, id), style);
  }

  async #refused(error, id) {
    markFaulty(this.form, `customer-${error.input}`);
    fill(this.trouble, failure(error));
    if (error.code !== "edit_conflict") return;
    try {
      fill(this.trouble, this.#conflict(await ask(pathOf(id))));
    } catch (later) {
      fill(this.trouble, failure(later));
    }
  }

  #conflict(theirs) {
    const changed = FIELDS.filter(([name]) => Object.hasOwn(this.typed, name));
    const rows = changed.map(([name, label]) => [label, theirs[name], this.typed[name]]);
    return [
      conflictNote(theirs.name, theirs.changed_by, theirs.changed_at),
      sideBySide("Differences", ["Theirs", "Yours"], [["", rows]]),
      this.#storeButton("Store mine over theirs", theirs, "small"),
    ];
  }
}
