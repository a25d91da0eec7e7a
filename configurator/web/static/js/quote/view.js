// Quote: a request file, added selections or a saved quote, answered line by line and priced.

import { remember } from "../address.js";
import { button, emptyState, fill, h } from "../dom.js";
import { downloadButton, failure } from "../feedback.js";
import { markFaulty } from "../fields.js";
import { say } from "../language.js";
import { Latest, ask } from "../server.js";
import { setup } from "../setup.js";
import { detailsForm } from "./details.js";
import {
  NOT_KEPT,
  draft,
  hasLines,
  isKept,
  newQuote,
  onChangeInAnotherTab,
  openedQuote,
  saveDraft,
  withLine,
  withoutFile,
} from "./draft.js";
import { acceptDrops, acceptPastes, encode, fileButton, pasteField } from "./files.js";
import { readingForm } from "./reading.js";
import { Sheet } from "./sheet.js";
import { StoreBar } from "./storing.js";

const TYPING_PAUSE = 400;
const KINDS_OF_FILE = say("A spreadsheet, mail, Word file, PDF or saved quote");

export class QuoteView {
  #latest = new Latest();

  constructor(root) {
    this.root = root;
    this.actions = {
      edit: (change, delay) => this.#edit(change, delay),
      replace: (change, what) => this.#replace(change, what),
    };
    this.sheet = new Sheet(this.actions);
    const startAnew = () => this.#replace(newQuote(), say("A new quote was started."));
    this.storeBar = new StoreBar(() => this.#replace({ edited: draft.edited }), startAnew);
    this.empty = emptyState(
      say("No lines yet"),
      say("Drop in a customer's request, or choose “Add to quote” under Select or Validate."),
    );
    this.empty.append(button(say("Type a line"), () => this.#replace(withLine("", {})), "small"));
    for (const part of ["source", "reading", "prices", "details", "notice"]) this[part] = h("div.stack");
    const side = h(
      "div.stack",
      h("section.card.stack", h("h2", say("Request")), this.source, this.reading),
      h("section.card.stack", h("h2", say("Quote")), this.prices, this.details),
      button(say("Start a new quote"), startAnew, "quiet.small"),
    );
    this.region = h(
      "section.stack",
      { "aria-label": say("Answer"), tabindex: -1 },
      this.notice,
      this.storeBar.element,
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
    this.#showRequest();
    this.#showPriceList();
    fill(this.details, detailsForm(this.actions));
    fill(this.reading);
    this.storeBar.reset();
    this.sheet.reset();
    this.#ask();
  }

  redraw() {
    remember("quote");
    if (this.sheet.reply) this.sheet.show(this.sheet.reply);
  }

  #removeButton(label, change, file) {
    const remove = () => this.#replace(change(), say("{name} was removed.", { name: file.name }));
    return button(say("Remove"), remove, "quiet.small", { "aria-label": label });
  }

  #showRequest() {
    const chooser = (label) => fileButton("request-file", label, (file) => this.#takeFile(file), "small");
    const zone = (title, ...buttons) => fill(this.source, h("div.drop-zone", title, h("div.row", buttons)));
    if (draft.file) {
      const remove = this.#removeButton(say("Remove the request file"), withoutFile, draft.file);
      zone(h("b", draft.file.name), chooser(say("Choose another")), remove);
    } else {
      const template = downloadButton(say("Get a template"), "page/template", () => null, "quiet.small");
      zone(
        h("p", h("b", say("Drop a request file here")), h("small.under", KINDS_OF_FILE)),
        chooser(say("Choose a file")),
        template,
      );
      this.source.append(pasteField((file) => this.#takeFile(file)));
    }
  }

  #showPriceList() {
    const inUse = draft.prices?.name ?? (setup.has_prices ? say("the server's") : say("none"));
    const take = (file) => encode(file, (prices) => this.#replace({ prices }));
    fill(
      this.prices,
      h(
        "div.row.in-use",
        h("span", say("Price list:"), " ", h("b", inUse)),
        fileButton("price-file", say("Choose a list"), take, "small"),
        draft.prices && this.#removeButton(say("Remove the price list"), () => ({ prices: null }), draft.prices),
      ),
    );
  }

  /** A saved quote takes the place of the whole draft, and a request that of the draft's file. */
  async #takeFile(file) {
    try {
      const opened =
        /\.json$/i.test(file.name) && (await ask(`page/saved?name=${encodeURIComponent(file.name)}`, file));
      if (opened) return this.#replace(openedQuote(opened), say("{name} was opened.", { name: file.name }));
    } catch (error) {
      return fill(this.notice, failure(error));
    }
    encode(file, (held) => this.#takeRequest(held));
  }

  /** After a quote has been stored, the next request is most likely another customer's. */
  #takeRequest(file) {
    const before = draft;
    const inThisQuote = { ...withoutFile(), file };
    if (!before.stored || before.edited) {
      const names = { name: file.name, other: before.file?.name };
      return this.#replace(inThisQuote, before.file && say("{name} took the place of {other}.", names));
    }
    this.#replace({ ...newQuote(), file }, say("{name} starts a new quote.", { name: file.name }));
    const putIn = () => this.#replace({ ...before, ...inThisQuote, edited: true });
    this.notice.lastChild.append(button(say("Put it into {number}", before.stored), putIn, "small"));
  }

  /** Draws everything anew. With `what`, the change can be undone until the next one. */
  #replace(change, what) {
    const before = draft;
    saveDraft(change);
    this.show();
    const undo = button(say("Undo"), () => this.#replace(before), "small");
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
    this.empty.hidden = hasLines();
    this.sheet.element.hidden = !hasLines();
    this.storeBar.element.hidden = !hasLines() && !draft.stored;
    this.storeBar.show();
    this.sheet.wait();
    if (!hasLines()) return this.#latest.cancel();
    this.#latest.ask("page/quote", draft, {
      delay,
      answered: (reply) => {
        this.sheet.show(reply);
        this.storeBar.show(reply);
        this.#showReading(reply);
        markFaulty(this.root, `detail-${reply.objection_to}`);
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
    const readAnew = (change) => {
      this.sheet.reset();
      this.#edit(change, 0);
    };
    fill(this.reading, readingForm(reply, readAnew));
    if (focused) document.getElementById(focused)?.focus();
  }
}
