// Quote: a request file and added selections, answered line by line and priced.

import { remember } from "../address.js";
import { button, emptyState, fill, h } from "../dom.js";
import { downloadButton } from "../feedback.js";
import { Latest } from "../server.js";
import { setup } from "../setup.js";
import { detailsForm, markDetail, standingDetails } from "./details.js";
import { NOT_KEPT, draft, isKept, onChangeInAnotherTab, saveDraft, withoutFile } from "./draft.js";
import { acceptDrops, acceptPastes, fileButton } from "./files.js";
import { readingForm } from "./reading.js";
import { Sheet } from "./sheet.js";

const TYPING_PAUSE = 400;

export class QuoteView {
  #latest = new Latest();

  constructor(root) {
    this.sheet = new Sheet({
      edit: (change) => this.#edit(change),
      replace: (change, what) => this.#replace(change, what),
    });
    this.empty = emptyState(
      "No lines yet",
      "Drop in a customer's request, or choose “Add to quote” under Select or Validate.",
    );
    [this.source, this.reading, this.prices, this.details, this.notice] = Array.from({ length: 5 }, () =>
      h("div.stack"),
    );
    const startAnew = () =>
      this.#replace({ ...withoutFile(), added: [], details: standingDetails() }, "A new quote was started.");
    const side = h(
      "div.stack",
      h("section.card.stack", h("h2", "Request"), this.source, this.reading),
      h("section.card.stack", h("h2", "Quote"), this.prices, this.details),
      button("Start a new quote", startAnew, "quiet.small"),
    );
    this.region = h(
      "section.stack",
      { "aria-label": "Answer", tabindex: -1 },
      this.notice,
      this.empty,
      this.sheet.element,
    );
    root.append(h("div.workspace.quote", side, this.region));
    acceptDrops(root, (file) => this.#takeFile(file));
    acceptPastes(root, (file) => this.#takeFile(file));
    onChangeInAnotherTab(() => root.hidden || this.show());
  }

  show() {
    fill(this.notice);
    remember("quote");
    this.#showSources();
    fill(
      this.details,
      detailsForm((change) => this.#edit(change)),
    );
    fill(this.reading);
    this.sheet.reset();
    this.#ask();
  }

  redraw() {
    remember("quote");
    if (this.sheet.reply) this.sheet.show(this.sheet.reply);
  }

  #showSources() {
    const without = (label, change, what) =>
      button("Remove", () => this.#replace(change, what), "quiet.small", { "aria-label": label });
    fill(
      this.source,
      h(
        "div.drop-zone",
        draft.file
          ? h("b", draft.file.name)
          : h("p", h("b", "Drop a request file here"), h("small.under", "A spreadsheet, mail or document; or paste its text")),
        h(
          "div.row",
          fileButton(
            "request-file",
            draft.file ? "Choose another" : "Choose a file",
            (file) => this.#takeFile(file),
            "small",
          ),
          draft.file
            ? without("Remove the request file", withoutFile(), `${draft.file.name} was removed.`)
            : downloadButton("Get a template", "page/template", () => null, "quiet.small"),
        ),
      ),
    );
    const inUse = draft.prices?.name ?? (setup.has_prices ? "the server's" : "none");
    fill(
      this.prices,
      h(
        "div.row.price-list",
        h("span", "Price list: ", h("b", inUse)),
        fileButton("price-file", "Choose a list", (prices) => this.#replace({ prices }), "small"),
        draft.prices && without("Remove the price list", { prices: null }, `${draft.prices.name} was removed.`),
      ),
    );
  }

  #takeFile(file) {
    this.#replace({ ...withoutFile(), file }, draft.file && `${file.name} took the place of ${draft.file.name}.`);
  }

  /** Draws everything anew. With `what`, the change can be undone until the next one. */
  #replace(change, what) {
    const before = draft;
    saveDraft(change);
    this.show();
    const undo = button("Undo", () => this.#replace(before), "small");
    if (what) this.notice.append(h("div.note", { role: "status" }, h("p", what), undo));
    (what ? undo : this.region).focus({ preventScroll: true });
  }

  #edit(change, delay = TYPING_PAUSE) {
    saveDraft(change);
    fill(this.notice);
    this.#ask(delay);
  }

  #ask(delay) {
    if (!isKept) this.notice.append(h("p.note.bad", { role: "alert" }, NOT_KEPT));
    this.empty.hidden = Boolean(draft.file) || draft.added.length > 0;
    this.sheet.element.hidden = !this.empty.hidden;
    if (!this.empty.hidden) return this.#latest.cancel();
    this.sheet.wait();
    this.#latest.ask("page/quote", draft, {
      delay,
      answered: (reply) => {
        this.sheet.show(reply);
        this.#showReading(reply);
        markDetail(this.details, reply.objection_to);
      },
      failed: (error) => {
        this.sheet.fail(error, () => this.#ask());
        if (!this.reading.hasChildNodes() || error.input === "map") this.#showReading({});
      },
    });
  }

  #showReading(reply) {
    const drawn = JSON.stringify(reply.columns);
    if (!draft.file || (this.reading.hasChildNodes() && drawn === this.drawnColumns)) return;
    this.drawnColumns = drawn;
    const focused = this.reading.contains(document.activeElement) && document.activeElement.id;
    fill(
      this.reading,
      readingForm(reply, (change) => {
        this.sheet.reset();
        this.#edit(change, 0);
      }),
    );
    if (focused) document.getElementById(focused)?.focus();
  }
}
