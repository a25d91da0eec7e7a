// Finding a stored customer: a list with a search, and the dialog that picks one for a quote.

import { addressOf } from "../address.js";
import { button, fill, h } from "../dom.js";
import { failure, setPending } from "../feedback.js";
import { say } from "../language.js";
import { Latest, withQuery } from "../server.js";
import { SEARCH_PAUSE, searchField } from "./common.js";

const CUSTOMERS_SHOWN = 50;

export class CustomerSearch {
  #latest = new Latest();

  /** `itemOf(customer)` gives the content of an entry. `none` gives what stands where no customer is stored. */
  constructor(itemOf, none) {
    Object.assign(this, { itemOf, none });
    this.search = searchField(say("Search by name"), () => this.ask(SEARCH_PAUSE));
    this.listing = h("div.stack.customer-list");
    this.element = h("div.stack", this.search, this.listing);
  }

  ask(delay) {
    setPending(this.listing, true);
    // One more than is shown tells whether there are more.
    const asked = { search: this.search.value.trim(), limit: CUSTOMERS_SHOWN + 1 };
    this.#latest.ask(withQuery("api/v1/customers", asked), null, {
      delay,
      answered: ({ customers }) => this.#present(this.#entries(customers, asked.search)),
      failed: (error) => this.#present(failure(error, () => this.ask())),
    });
  }

  #present(content) {
    fill(this.listing, content);
    setPending(this.listing, false);
  }

  #entries(customers, search) {
    if (customers.length === 0) return h("p.muted", search ? say("No customer matches.") : this.none());
    const items = customers.slice(0, CUSTOMERS_SHOWN).map((customer) => h("li", this.itemOf(customer)));
    const more = customers.length > CUSTOMERS_SHOWN && h("p.muted.small", say("There are more. Search to find them."));
    return [h("ul.action-list", { "aria-label": say("Customers") }, items), more];
  }
}

/** What tells a customer from others of a like name. */
export function customerSummary({ address, discount }) {
  const parts = [address.split("\n").join(", ")];
  if (discount) parts.push(say("discount {percent} %", { percent: discount.replace(/ *%$/, "") }));
  return h("small.under", parts.filter(Boolean).join(" · "));
}

/** Opens the dialog. `picked` gets the customer, unless the user closes it. */
export function pickCustomer(picked) {
  const close = () => dialog.close();
  const itemOf = (customer) => {
    const pick = () => {
      close();
      picked(customer);
    };
    const name = h("span", h("b", customer.name), customerSummary(customer));
    return [name, button(say("Pick"), pick, "small", { "aria-label": say("Pick {name}", customer) })];
  };
  const none = () => [
    say("No customer is stored."),
    " ",
    h("a", { href: addressOf("customers"), onclick: close }, say("Add one")),
  ];
  const search = new CustomerSearch(itemOf, none);
  const dialog = h(
    "dialog.picker",
    { "aria-label": say("Pick a customer"), onclose: () => dialog.remove() },
    h("div.stack", h("h2", say("Pick a customer")), search.element, button(say("Close"), close, "small")),
  );
  document.body.append(dialog);
  dialog.showModal();
  search.ask();
}
