// Catalogue: the ratings and errata of one family at a time.

import { addressOf, remember } from "./address.js";
import { button, card, check, fill, h, list, segments, table } from "./dom.js";
import { announce, failure, setPending } from "./feedback.js";
import { Latest } from "./server.js";
import { setup } from "./setup.js";
import { bareFigure, figure, shownUnit } from "./units.js";
import { asText, capital, count, inputLabel, symbol } from "./words.js";

const FIRST_ROWS = 200;

export class CatalogueView {
  #latest = new Latest();

  constructor(root) {
    const families = setup.families.map(({ id, title }) => [id, title]);
    this.families = segments("family", "Family", families, (place) => this.show({ place, values: {} }, true));
    this.filters = h("div.filters");
    this.listing = h("div.stack");
    root.append(h("div.stack", this.families, this.filters, this.listing));
  }

  show({ place, values }, step) {
    this.family = (setup.families.find(({ id }) => id === place) ?? setup.families[0]).id;
    Object.assign(this, { pins: values, order: null, showsAll: false });
    check(this.families, this.family);
    fill(this.filters);
    this.#ask(step);
  }

  redraw() {
    if (this.family) remember("catalogue", this.family, this.pins);
    if (this.listed) this.#draw();
  }

  /** The server narrows the list, since a family may be too large to be sent whole. */
  #ask(step) {
    remember("catalogue", this.family, this.pins, step);
    setPending(this.listing, true);
    this.listed = null;
    this.#latest.ask(
      "api/v1/catalogue",
      { ...this.pins, family: this.family },
      {
        answered: ({ families: [listed] }) => {
          this.listed = listed;
          if (listed && !this.filters.hasChildNodes()) this.#drawFilters(listed);
          this.#draw();
        },
        failed: (error) => this.#present(failure(error, () => this.show({ place: this.family, values: {} }))),
      },
    );
  }

  #present(...content) {
    fill(this.listing, content);
    setPending(this.listing, false);
  }

  #drawFilters({ choices }) {
    const filter = (name) => {
      const values = new Set(["", ...(choices[name] ?? []).map(asText), this.pins[name] ?? ""]);
      const onchange = ({ target }) => {
        this.pins = { ...this.pins, [name]: target.value };
        if (!target.value) delete this.pins[name];
        this.#ask();
      };
      const options = [...values].map((value) =>
        h("option", { value, selected: value === this.pins[name] }, value || "All"),
      );
      return h(
        "div.field",
        h("label", { for: `filter-${name}` }, inputLabel(name)),
        h("select", { id: `filter-${name}`, onchange }, options),
      );
    };
    fill(this.filters, Object.keys({ ...choices, ...this.pins }).map(filter));
  }

  #draw() {
    const { listed } = this;
    if (!listed) {
      const all = button("Show all", () => this.show({ place: this.family, values: {} }, true), "small");
      return this.#present(h("div.card.empty", h("h2", "Nothing is listed with these choices"), all));
    }
    const amount = `${listed.complete ? "" : "The first "}${count(listed.assemblies.length, "designation")}`;
    announce(amount);
    this.ratings = h("div.stack");
    this.#drawRatings();
    this.#present(
      h(
        "section.card",
        h("div.card-head", h("h2", "Ratings"), h("span.muted.small", `${amount} · ${listed.catalogue}`)),
        this.ratings,
      ),
      listed.errata.length > 0 && card("Errata", errata(listed.errata)),
      listed.on_request.length > 0 && card("On request", list(listed.on_request.map(capital))),
    );
  }

  #sortBy(name) {
    this.order = { name, sign: this.order?.name === name ? -this.order.sign : 1 };
    this.#drawRatings();
    this.ratings.querySelector("[aria-sort] button").focus();
  }

  #drawRatings() {
    const { assemblies, units } = this.listed;
    const names = Object.keys(assemblies[0]?.properties ?? {}).filter((name) =>
      assemblies.some((each) => each.properties[name] != null),
    );
    const column = (name) => ({
      title: h(
        "button.sort",
        { type: "button", onclick: () => this.#sortBy(name) },
        h("span", symbol(name)),
        h("small", shownUnit(units[name])),
      ),
      number: true,
      sort: this.order?.name === name && (this.order.sign > 0 ? "ascending" : "descending"),
    });
    const row = ({ designation, properties }) => [
      h("a", { href: addressOf("validate", "", { "to-check": designation }) }, designation),
      ...names.map((name) => bareFigure(properties[name], units[name])),
    ];
    const sorted = this.order ? assemblies.toSorted(comparing(this.order)) : assemblies;
    const shown = this.showsAll ? sorted : sorted.slice(0, FIRST_ROWS);
    const showAll = () => {
      this.showsAll = true;
      this.#drawRatings();
      this.ratings.querySelectorAll("a")[FIRST_ROWS].focus();
    };
    fill(
      this.ratings,
      h("div.ratings", table("Ratings", [{ title: "Designation" }, ...names.map(column)], shown.map(row))),
      shown.length < assemblies.length && button(`Show all ${assemblies.length}`, showAll, "small"),
    );
  }
}

/** What is not printed comes last, either way. */
function comparing({ name, sign }) {
  return (first, second) => {
    const one = first.properties[name] ?? null;
    const other = second.properties[name] ?? null;
    if (one === other) return 0;
    if (one === null) return 1;
    if (other === null) return -1;
    return one > other ? sign : -sign;
  };
}

function errata(entries) {
  const columns = [
    { title: "Applies to" },
    { title: "Figure" },
    { title: "Used", number: true },
    { title: "Not used", number: true },
    { title: "Why" },
  ];
  const row = ({ applies_to, value, used, other, unit, reason }) => [
    applies_to,
    value ? symbol(value) : "–",
    figure(used, unit),
    figure(other, unit),
    reason,
  ];
  return h("div.errata", table("Errata", columns, entries.map(row)));
}
