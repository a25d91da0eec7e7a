// The stored quotes, a page at a time. The address holds the search, the status, the customer and the page.

import { addressOf, remember } from "../address.js";
import { button, check, emptyState, fill, h, segments, table } from "../dom.js";
import { announce, failure, jobButton, setPending, toast } from "../feedback.js";
import { say, sayCount } from "../language.js";
import { fileButton } from "../quote/files.js";
import { Latest, ask, withQuery } from "../server.js";
import { SEARCH_PAUSE, STATUSES, moment, money, quoteBadge, searchField } from "./common.js";

const QUOTES_ON_A_PAGE = 25;
const COLUMNS = [
  { title: say("Number") },
  { title: say("Status") },
  { title: say("Customer") },
  { title: say("Reference") },
  { title: say("Total"), number: true },
  { title: say("Last changed") },
];

function rowOf(quote) {
  return [
    [
      h("a", { href: addressOf("stored", quote.number) }, quote.number),
      quote.revision > 1 && h("small.under", say("Revision {revision}", quote)),
    ],
    quoteBadge(quote.status),
    quote.customer,
    quote.reference,
    [money(quote.total, quote.currency), quote.partial && h("small.under", say("partial"))],
    [moment(quote.changed_at), h("small.under", quote.changed_by)],
  ];
}

export class QuoteList {
  #latest = new Latest();

  constructor() {
    this.search = searchField(say("Number, customer, reference or designation"), (search) => {
      this.#narrow({ search }, SEARCH_PAUSE);
    });
    const statuses = [["", say("All")], ...Object.entries(STATUSES)];
    this.status = segments("quote-status", say("Status"), statuses, (status) => this.#narrow({ status }));
    this.notice = h("div.stack");
    this.listing = h("div.stack");
    const chooser = fileButton("saved-file", say("Import a saved quote"), (file) => this.importFile(file));
    this.element = h("div.stack", h("div.toolbar", this.search, this.status, chooser), this.notice, this.listing);
  }

  show({ search = "", status = "", customer = "", pages = "" }) {
    // `pages` lists where each page after the first begins, so that say("Newer") can go back.
    this.filters = { search, status, customer, pages };
    this.search.value = search;
    check(this.status, status);
    fill(this.notice);
    this.#ask();
  }

  /** The filters that are in use, as the address holds them. */
  get values() {
    return Object.fromEntries(Object.entries(this.filters).filter(([, value]) => value));
  }

  rememberPlace(step) {
    remember("stored", "", this.values, step);
  }

  /** Stores a saved quote and goes to it. If its number is taken, the user may have it under the next one. */
  async importFile(file) {
    const store = async (renumber) => {
      const { number } = await ask(withQuery("api/v1/quotes/import", { renumber }), file);
      toast(say("{name} was imported as {number}.", { name: file.name, number }));
      location.hash = addressOf("stored", number);
    };
    const refused = (error) => {
      const isTaken = error.code === "conflict";
      const cause = isTaken ? say("a stored quote has its number") : error.message;
      const message = say("{name} was not imported: {cause}", { name: file.name, cause });
      const anyway = isTaken && jobButton(say("Import it under the next number"), () => store(true), refused, "small");
      fill(this.notice, failure({ message }), anyway);
    };
    await store(false).catch(refused);
  }

  #narrow(change, delay) {
    this.filters = { ...this.filters, pages: "", ...change };
    this.#ask(delay, "pages" in change);
  }

  get #starts() {
    return this.filters.pages.split("-").filter(Boolean);
  }

  #ask(delay, step) {
    this.rememberPlace(step);
    setPending(this.listing, true);
    const { search, status, customer } = this.filters;
    const asked = { search, status, customer_id: customer, after: this.#starts.at(-1), limit: QUOTES_ON_A_PAGE };
    this.#latest.ask(withQuery("api/v1/quotes", asked), null, {
      delay,
      answered: (page) => this.#present(this.#ofOneCustomer(), this.#page(page)),
      failed: (error) => this.#present(failure(error, () => this.#ask())),
    });
  }

  #present(...content) {
    fill(this.listing, content);
    setPending(this.listing, false);
  }

  #ofOneCustomer() {
    if (!this.filters.customer) return null;
    const all = button(say("Show all"), () => this.#narrow({ customer: "" }), "small");
    return h("div.note", h("p", say("These are the quotes of one customer.")), all);
  }

  #page({ quotes, next }) {
    announce(sayCount("{count} quote", "{count} quotes", quotes.length));
    if (quotes.length === 0 && Object.keys(this.values).length > 0) {
      return emptyState(say("No quote matches"), say("A search finds words by their start."));
    }
    if (quotes.length === 0) {
      return emptyState(say("No stored quotes yet"), say("Choose “Store” under Quote, or drop a saved quote here."));
    }
    const starts = this.#starts;
    const turn = (label, to, disabled) =>
      button(label, () => this.#narrow({ pages: to.join("-") }), "small", { disabled });
    const paging = h(
      "div.row.paging",
      turn(say("Newer"), starts.slice(0, -1), starts.length === 0),
      h("span.muted.small", say("Page {number}", { number: starts.length + 1 })),
      turn(say("Older"), [...starts, next], next == null),
    );
    const hasPages = starts.length > 0 || next != null;
    return h("section.card.stack.records", table(say("Stored quotes"), COLUMNS, quotes.map(rowOf)), hasPages && paging);
  }
}
