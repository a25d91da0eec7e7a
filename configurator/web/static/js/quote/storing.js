// Storing the draft: as a new quote, in place of a stored draft, or as the next revision.

import { addressOf } from "../address.js";
import { conflictNote, quoteBadge } from "../desk/common.js";
import { differences } from "../desk/differences.js";
import { button, fill, h } from "../dom.js";
import { failure, jobButton, toast } from "../feedback.js";
import { say } from "../language.js";
import { ask } from "../server.js";
import { sentence } from "../words.js";
import { draft, saveDraft } from "./draft.js";
import { isAsStored } from "./sheet.js";

/** What storing would do, in the words of its button. */
function storeLabel() {
  if (!draft.stored) return say("Store");
  if (draft.stored.status === "draft") return say("Store the changes");
  return say("Store as revision {revision}", { revision: draft.stored.revision + 1 });
}

export class StoreBar {
  #isStoring = false;

  /** `stored` is called when the draft has been stored, and `startAnew` when the user goes on to the next. */
  constructor(stored, startAnew) {
    this.stored = stored;
    this.state = h("div.row");
    // It stays in place, or a click would be lost to an answer that arrives between press and release.
    this.store = this.#button(say("Store"), () => this.#store(draft.stored), "primary");
    this.trouble = h("div.stack.trouble", { tabindex: -1 });
    this.next = button(say("Next quote"), startAnew);
    const head = h("div.card-head", this.state, this.store, this.next);
    this.element = h("section.card.stack.store-bar", { "aria-label": say("Store") }, head, this.trouble);
  }

  /** Forgets a refusal that was about another draft. */
  reset() {
    fill(this.trouble);
  }

  /** `reply` is the answer to the draft, if it has come. */
  show(reply) {
    const isStored = reply ? isAsStored(reply) : Boolean(draft.stored) && !draft.edited;
    this.store.textContent = storeLabel();
    this.store.hidden = isStored;
    this.next.hidden = !isStored;
    if (!draft.stored) return fill(this.state, h("p.muted", say("Not stored: this quote is only in this browser.")));
    const { number, revision, status } = draft.stored;
    let state = say("Revision {revision} · changes are not stored", { revision });
    if (isStored) state = say("Revision {revision} · all is stored", { revision });
    fill(
      this.state,
      h("a.quote-number", { href: addressOf("stored", number) }, number),
      quoteBadge(status),
      h("span.muted", state),
    );
  }

  #button(label, job, style) {
    return jobButton(label, job, (error) => this.#refused(error), style);
  }

  /** `target` is the stored quote to replace, with its version. Without one, the draft gets the next number. */
  async #store(target) {
    if (this.#isStoring) return;
    this.#isStoring = true;
    const sent = draft;
    const { stored, quoted } = await ask("page/store", { ...sent, stored: target }).finally(() => {
      this.#isStoring = false;
    });
    toast(say("Stored as {number}, revision {revision}.", stored));
    // The user may have gone on typing meanwhile, or have begun another quote.
    if (draft.identity !== sent.identity) return;
    // The stored quote keeps its language, whichever the page has later.
    const details = { ...draft.details, number: "", language: draft.details.language || quoted.language };
    saveDraft({ stored, quoted, details, edited: draft !== sent });
    this.stored();
  }

  #refused(error) {
    if (error.code === "edit_conflict") {
      fill(this.trouble, this.#conflict(error.refusal));
    } else {
      const message = say("Not stored. {cause} Your draft stays in this browser.", { cause: sentence(error.message) });
      const anew =
        error.code === "not_found" && this.#button(say("Store as a new quote"), () => this.#store(null), "small");
      fill(this.trouble, failure({ message }), anew);
    }
    this.trouble.focus();
  }

  #conflict({ changed_by, changed_at, version }) {
    const { number } = draft.stored;
    const shown = h("div.stack");
    const compare = async () => {
      const comparison = await ask("page/difference", draft);
      fill(shown, differences(comparison, say("Theirs"), say("Yours")));
    };
    const failed = (error) => fill(shown, failure(error));
    return [
      conflictNote(number, changed_by, changed_at),
      h(
        "div.row",
        jobButton(say("Show the difference"), compare, failed, "small"),
        this.#button(say("Store mine over theirs"), () => this.#store({ ...draft.stored, version }), "small"),
        this.#button(say("Store mine as a copy"), () => this.#store(null), "small"),
      ),
      shown,
    ];
  }
}
