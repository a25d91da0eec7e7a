// Customers: the list, and the form that adds or edits one. The address holds the id of the one that is open.

import { addressOf, remember } from "../address.js";
import { button, fill, h } from "../dom.js";
import { failure, jobButton, toast } from "../feedback.js";
import { markFaulty, textField } from "../fields.js";
import { carryOver, say } from "../language.js";
import { Latest, ask, put } from "../server.js";
import { byWhom, conflictNote } from "./common.js";
import { sideBySide } from "./differences.js";
import { CustomerSearch, customerSummary } from "./picker.js";

const FIELDS = [
  ["name", say("Name"), { wide: true }],
  ["address", say("Address"), { wide: true, rows: 3 }],
  ["contact", say("Contact"), { wide: true }],
  ["language", say("Language"), { placeholder: "de, fr_CH" }],
  ["discount", say("Discount, %"), { placeholder: say("As in 10 + 5") }],
  [
    "terms",
    say("Terms"),
    { wide: true, rows: 3, note: say("An empty field leaves that to the quote's own settings.") },
  ],
];

const pathOf = (id) => `api/v1/customers/${encodeURIComponent(id)}`;

const lastChange = ({ changed_by, changed_at }) =>
  say("Last changed by {name} on {time}", byWhom(changed_by, changed_at));

export class CustomersView {
  #latest = new Latest();
  /** What was typed and not stored when the page's language was switched. */
  #typedBefore = carryOver("customer", () => ({ place: this.place, typed: this.typed }));

  constructor(root) {
    const itemOf = (customer) =>
      h(
        "span",
        h("a", { href: addressOf("customers", String(customer.id)) }, customer.name),
        customerSummary(customer),
      );
    this.search = new CustomerSearch(itemOf, () => say("No customer is stored yet."));
    this.form = h("section.card.stack.customer-form");
    const add = button(say("New customer"), () => this.#startNew(), "small");
    const listing = h("section.card.stack", h("div.card-head", h("h2", say("Customers")), add), this.search.element);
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
    if (this.#typedBefore?.place === this.place) this.typed = this.#typedBefore.typed ?? {};
    this.#typedBefore = null;
    this.trouble = h("div.stack");
    const field = ([name, label, look]) =>
      textField(
        `customer-${name}`,
        label,
        this.typed[name] ?? customer[name],
        (text) => (this.typed[name] = text),
        look,
      );
    const isNew = !customer.id;
    const quotes = !isNew && h("a", { href: addressOf("stored", "", { customer: customer.id }) }, say("Their quotes"));
    fill(
      this.form,
      h("div.card-head", h("h2", isNew ? say("New customer") : customer.name), quotes),
      h("div.field-grid", FIELDS.map(field)),
      this.trouble,
      h(
        "div.row",
        this.#storeButton(isNew ? say("Add the customer") : say("Store the changes"), customer, "primary"),
        !isNew && h("span.muted.small", lastChange(customer)),
      ),
    );
  }

  /** Only the fields that were typed in are sent, so a colleague's change to another field stays. */
  #storeButton(label, { id, version }, style) {
    const store = async () => {
      let stored;
      if (id) stored = await put(pathOf(id), { ...this.typed, version });
      else stored = await ask("api/v1/customers", { name: "", ...this.typed });
      toast(say("{name} was stored.", stored));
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
      sideBySide(say("Differences"), [say("Theirs"), say("Yours")], [["", rows]]),
      this.#storeButton(say("Store mine over theirs"), theirs, "small"),
    ];
  }
}
