// Stored: the list of the stored quotes, or with a number in the address, that one quote.

import { addressOf } from "../address.js";
import { byId } from "../dom.js";
import { acceptDrops } from "../quote/files.js";
import { QuoteList } from "./list.js";
import { QuoteRecord } from "./record.js";

export class StoredView {
  #listValues = {};

  constructor(root) {
    this.list = new QuoteList();
    this.record = new QuoteRecord(() => addressOf("stored", "", this.#listValues));
    root.append(this.list.element, this.record.element);
    root.classList.add("desk");
    acceptDrops(root, (file) => {
      this.show({ place: "", values: this.#listValues });
      this.list.importFile(file);
    });
  }

  show({ place, values }) {
    if (this.shown === this.list) this.#listValues = this.list.values;
    this.shown = place ? this.record : this.list;
    for (const part of [this.list, this.record]) part.element.hidden = part !== this.shown;
    if (!place) return this.list.show(values);
    document.title = `${place} · Configurator`;
    this.record.show(place, values.revision);
    this.redraw();
  }

  /** The link in the masthead leads to the list, also while one quote is shown. */
  redraw() {
    if (this.shown === this.list) this.list.rememberPlace();
    else byId("link-stored").hash = addressOf("stored", "", this.#listValues);
  }
}
