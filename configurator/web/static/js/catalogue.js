// Catalogue: the ratings and errata of one family at a time.

import { remember } from "./address.js";
import { errataCard } from "./assembly/errata.js";
import { couplingLink } from "./coupling/link.js";
import { button, card, check, fill, h, list, segments, table } from "./dom.js";
import { announce, failure, setPending } from "./feedback.js";
import { numberText, say, sayCount } from "./language.js";
import { Latest } from "./server.js";
import { declared, familyOf, setup } from "./setup.js";
import { bareFigure, shownUnit } from "./units.js";
import { asText, capital, figureName, inputLabel, meaningOf, valueLabel } from "./words.js";

const FIRST_ROWS = 200;
/** So many are sent of a family that is too large to be sent whole. */
const PAGE_ROWS = 20;
/** The address's name for how many rows come before the page. */
const SKIPPED = "rows-before";
const MOST_DIGITS = 15;
/** A family with more choices is narrowed under Select, whose form can be searched. */
const MOST_FILTERS = 24;

export class CatalogueView {
  #latest = new Latest();

  constructor(root) {
    const families = setup.families.map(({ id, title }) => [id, title]);
    this.families = segments("family", say("Family"), families, (place) => this.show({ place, values: {} }, true));
    this.filters = h("div.filters");
    this.listing = h("div.stack");
    root.append(h("div.stack", this.families, this.filters, this.listing));
  }

  show({ place, values: { [SKIPPED]: skipped, ...pins } }, step) {
    this.family = (setup.families.find(({ id }) => id === place) ?? setup.families[0]).id;
    Object.assign(this, { pins, skipped: Number(skipped) || 0, order: null, showsAll: false });
    check(this.families, this.family);
    fill(this.filters);
    this.#ask(step);
  }

  redraw() {
    if (this.family) this.#remember();
    if (this.listed) this.#draw();
  }

  #remember(step) {
    remember("catalogue", this.family, { ...this.pins, ...(this.skipped && { [SKIPPED]: this.skipped }) }, step);
  }

  /** The server narrows the list, since a family may be too large to be sent whole. */
  #ask(step, afterwards) {
    this.#remember(step);
    setPending(this.listing, true);
    this.listed = null;
    this.#latest.ask(
      "api/v1/catalogue",
      { ...this.pins, family: this.family, ...(this.skipped && { offset: this.skipped }) },
      {
        answered: ({ families: [listed] }) => {
          this.listed = listed;
          if (listed && !this.filters.hasChildNodes()) this.#drawFilters(listed);
          this.#draw();
          afterwards?.();
        },
        failed: (error) => this.#present(failure(error, () => this.show({ place: this.family, values: {} }))),
      },
    );
  }

  #present(...content) {
    fill(this.listing, content);
    setPending(this.listing, false);
  }

  #drawFilters(listed) {
    const choices = { ...listed.choices, ...familyOf(this.family).component_pins };
    const filter = (name) => {
      const values = new Set(["", ...(choices[name] ?? []).map(asText), this.pins[name] ?? ""]);
      const onchange = ({ target }) => {
        this.pins = { ...this.pins, [name]: target.value };
        if (!target.value) delete this.pins[name];
        this.skipped = 0;
        this.#ask();
      };
      const options = [...values].map((value) =>
        h("option", { value, selected: value === this.pins[name] }, this.#optionText(name, value)),
      );
      return h(
        "div.field",
        h("label", { for: `filter-${name}` }, inputLabel(name, this.family)),
        h("select", { id: `filter-${name}`, onchange }, options),
      );
    };
    const names = new Set([...Object.keys(choices).slice(0, MOST_FILTERS), ...Object.keys(this.pins)]);
    fill(this.filters, [...names].map(filter));
  }

  #optionText(name, value) {
    if (!value) return say("All");
    const meaning = meaningOf(name, value, this.family);
    return [valueLabel(name, value, declared(name, this.family)), meaning && h("small", ` – ${meaning}`)];
  }

  #draw() {
    const { listed } = this;
    if (!listed) {
      const all = button(say("Show all"), () => this.show({ place: this.family, values: {} }, true), "small");
      return this.#present(h("div.card.empty", h("h2", say("Nothing is listed with these choices")), all));
    }
    const amount = amountInWords(listed);
    announce(amount);
    this.ratings = h("div.stack");
    this.#drawRatings();
    this.#present(
      h(
        "section.card",
        h("div.card-head", h("h2", say("Ratings")), h("span.muted.small", `${amount} · ${listed.catalogue}`)),
        this.ratings,
        this.#pager(),
      ),
      codesCard(listed),
      errataCard(listed.errata, this.family),
      listed.on_request.length > 0 && card(say("On request"), list(listed.on_request.map(capital))),
    );
  }

  #pager() {
    const { complete, offset, assemblies, total } = this.listed;
    if (complete || declared("offset", this.family)?.pin) return null;
    const turn = (skipped) => {
      this.skipped = skipped;
      this.#ask(true, () => this.listing.querySelector(".table-frame")?.focus());
    };
    const end = offset + assemblies.length;
    return h(
      "div.row.pager",
      button(say("Previous page"), () => turn(Math.max(0, offset - PAGE_ROWS)), "small", { disabled: offset === 0 }),
      button(say("Next page"), () => turn(end), "small", { disabled: end === total }),
    );
  }

  #sortBy(name) {
    this.order = { name, sign: this.order?.name === name ? -this.order.sign : 1 };
    this.#drawRatings();
    this.ratings.querySelector("[aria-sort] button").focus();
  }

  #drawRatings() {
    const { assemblies, units, complete } = this.listed;
    const names = Object.keys(assemblies[0]?.properties ?? {}).filter((name) =>
      assemblies.some((each) => each.properties[name] != null),
    );
    const column = (name) => ({
      title: h(
        "button.sort",
        // Sorting one page would pass for sorting all.
        { type: "button", onclick: () => this.#sortBy(name), disabled: !complete },
        h("span", figureName(name, this.family)),
        h("small", shownUnit(units[name])),
      ),
      number: true,
      sort: complete && this.order?.name === name && (this.order.sign > 0 ? "ascending" : "descending"),
    });
    const row = ({ designation, properties }) => [
      couplingLink(designation),
      ...names.map((name) => bareFigure(properties[name], units[name])),
    ];
    const sorted = complete && this.order ? assemblies.toSorted(comparing(this.order)) : assemblies;
    const shown = this.showsAll ? sorted : sorted.slice(0, FIRST_ROWS);
    const showAll = () => {
      this.showsAll = true;
      this.#drawRatings();
      this.ratings.querySelectorAll("a")[FIRST_ROWS].focus();
    };
    const columns = [{ title: say("Designation") }, ...names.map(column)];
    const count = assemblies.length;
    fill(
      this.ratings,
      h("div.ratings", table(say("Ratings"), columns, shown.map(row))),
      shown.length < count && button(say("Show all {count}", { count }), showAll, "small"),
    );
  }
}

function amountInWords({ complete, assemblies, total_text, offset }) {
  const count = assemblies.length;
  if (complete) return sayCount("{count} designation", "{count} designations", count);
  if (offset > 0) {
    const blanks = { first: numberText(offset + 1), last: numberText(offset + count) };
    if (!total_text) return say("Designations {first} to {last}", blanks);
    return say("Designations {first} to {last} of {total}", { ...blanks, total: shortTotal(total_text) });
  }
  if (!total_text) return say("The first {count} designations", { count });
  return say("The first {count} of {total} designations", { count, total: shortTotal(total_text) });
}

/** A count may have hundreds of digits. */
function shortTotal(digits) {
  if (digits.length <= MOST_DIGITS) return numberText(digits);
  const exponent = String(digits.length - 1).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]);
  return `≈ ${numberText(`${digits[0]}.${digits[1]}`)} × 10${exponent}`;
}

/** What the codes of the listed assemblies stand for. */
function codesCard({ family, choices, assemblies }) {
  const rows = [];
  for (const [name, values] of Object.entries(choices)) {
    for (const value of values) {
      const meaning = meaningOf(name, asText(value), family);
      const isListed = () => assemblies.some((assembly) => assembly.choices[name] === value);
      if (meaning && isListed())
        rows.push([inputLabel(name, family), h("b", valueLabel(name, asText(value), declared(name, family))), meaning]);
    }
  }
  const columns = [{ title: say("Choice") }, { title: say("Code") }, { title: say("Meaning") }];
  return rows.length > 0 && card(say("Codes"), table(say("Codes"), columns, rows));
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
