// Starts the page, and shows the view that the address names.

import { readAddress } from "./address.js";
import { CatalogueView } from "./catalogue.js";
import { CouplingView } from "./coupling/view.js";
import { CustomersView } from "./desk/customers.js";
import { StoredView } from "./desk/view.js";
import { byId, check, h } from "./dom.js";
import { failure } from "./feedback.js";
import { LINKED_VIEWS, VIEW_TITLES, carryLinksOver, wordFrame } from "./frame.js";
import { say } from "./language.js";
import { QuoteView } from "./quote/view.js";
import { SelectView } from "./select/view.js";
import { loadSetup, setup } from "./setup.js";
import { keep, recall } from "./storage.js";
import { setUnitSystem, unitSystem } from "./units.js";
import { ValidateView } from "./validate.js";

const views = new Map();

function route() {
  const address = readAddress();
  const current = views.has(address.view) ? address.view : "select";
  if (address.units) setUnitSystem(address.units);
  check(byId("unit-system"), unitSystem());
  for (const name of views.keys()) byId(`view-${name}`).hidden = name !== current;
  for (const name of LINKED_VIEWS) byId(`link-${name}`).ariaCurrent = name === current ? "page" : null;
  document.title = `${VIEW_TITLES[current]} · Configurator`;
  views.get(current).show(address);
}

function switchUnits({ target }) {
  setUnitSystem(target.value);
  keep("units", target.value);
  // Every view's link must follow, or going there would switch back.
  for (const view of views.values()) view.redraw();
}

function ignoreFiles(event) {
  if (event.dataTransfer.types.includes("Files")) event.preventDefault();
}

async function start() {
  wordFrame();
  const carriedLinks = carryLinksOver();
  await loadSetup();
  setUnitSystem(recall("units"));
  const kinds = {
    select: SelectView,
    validate: ValidateView,
    quote: QuoteView,
    stored: StoredView,
    customers: CustomersView,
    catalogue: CatalogueView,
    coupling: CouplingView,
  };
  for (const [name, View] of Object.entries(kinds)) {
    byId(`view-${name}`).append(h("h1.unseen", VIEW_TITLES[name]));
    views.set(name, new View(byId(`view-${name}`)));
  }
  byId("fingerprint").append(" · ", say("rules {fingerprint}", { fingerprint: setup.fingerprint }));
  byId("skip").onclick = () => byId("main").focus();
  Object.assign(byId("unit-system"), { onchange: switchUnits, disabled: false });
  // A file that is dropped beside its place must not take the browser away from the page.
  for (const type of ["dragover", "drop"]) addEventListener(type, ignoreFiles);
  // Other views take their duty from Select, which need not be the one in view.
  if (carriedLinks.select?.includes("?")) views.get("select").show(readAddress(carriedLinks.select));
  addEventListener("hashchange", route);
  route();
}

start().catch((error) => byId("main").prepend(failure(error, () => location.reload())));
