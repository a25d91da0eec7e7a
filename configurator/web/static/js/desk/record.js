// One stored quote, and all that can be done with it.

import { addressOf } from "../address.js";
import { button, fill, h } from "../dom.js";
import { announce, downloadButton, failure, jobButton, setPending, toast } from "../feedback.js";
import { choiceField } from "../fields.js";
import { say } from "../language.js";
import { downloads } from "../quote/downloads.js";
import { draft, hasUnstoredWork, openedQuote, saveDraft } from "../quote/draft.js";
import { Latest, ask, withQuery } from "../server.js";
import { STATUSES, byWhom, quoteBadge, quotePath } from "./common.js";
import { detailsCard, historyCard, linesCard, revisionsCard } from "./contents.js";
import { differences, recheckResult } from "./differences.js";

/** For each status that a quote can be given: its button, and what is told afterwards. */
const MARKS = {
  sent: [say("Mark as sent"), say("Marked as sent.")],
  won: [say("Mark as won"), say("Marked as won.")],
  lost: [say("Mark as lost"), say("Marked as lost.")],
};

const revisionName = (revision) => say("Revision {revision}", { revision });

export class QuoteRecord {
  #latest = new Latest();
  #comparing = new Latest();

  /** `listAddress` gives the address of the list, as the user left it. */
  constructor(listAddress) {
    this.listAddress = listAddress;
    this.element = h("div.stack");
  }

  /** `told` is a note to show above the quote. */
  show(number, revision, told) {
    setPending(this.element, true);
    this.#latest.ask(withQuery("page/stored", { number, revision }), null, {
      answered: (record) => this.#draw(record, told),
      failed: (error) => this.#present(failure(error, () => this.show(number, revision))),
    });
  }

  #present(...content) {
    fill(this.element, h("a.back", { href: this.listAddress() }, say("All stored quotes")), content);
    setPending(this.element, false);
  }

  #draw(record, told) {
    this.stored = record.stored;
    this.outcome = h("div.stack", { tabindex: -1 }, told);
    const main = h("div.stack", this.#head(), linesCard(record), this.#comparison());
    const side = h("div.stack", detailsCard(record.details), revisionsCard(this.stored), historyCard(record.events));
    this.#present(h("div.record", main, side));
    announce(`${this.stored.number}, ${STATUSES[this.stored.status]}`);
    if (told) this.outcome.focus();
  }

  #tell(...content) {
    fill(this.outcome, content);
    this.outcome.focus({ preventScroll: true });
  }

  #job(label, job, style = "small") {
    return jobButton(label, job, (error) => this.#tell(failure(error)), style);
  }

  #head() {
    const { number, status, revision, opened_revision, revisions } = this.stored;
    const isLatest = revision === opened_revision;
    const isFrozen = Boolean(revisions.find((each) => each.revision === opened_revision).frozen_at);
    const fetcher = (label, format) => {
      const path = withQuery(`${quotePath(number)}/export`, { format, revision: opened_revision });
      return downloadButton(
        label,
        path,
        () => null,
        "small",
        (error) => this.#tell(failure(error)),
      );
    };
    const { first, rarer } = downloads(fetcher);
    rarer.prepend(...first);
    const others = Object.keys(MARKS).filter((other) => other !== status);
    const which = { opened: opened_revision, latest: revision };
    let state = say("Revision {opened} of {latest}", which);
    if (isFrozen) state = say("Revision {opened} of {latest} is frozen.", which);
    if (isFrozen && isLatest) state = [state, " ", say("An edit makes the next one.")];
    return h(
      "section.card.stack",
      h(
        "div.card-head",
        h("div", h("div.row", h("h2.quote-number", number), quoteBadge(status)), h("p.muted", state)),
        isLatest && this.#job(say("Edit"), () => this.#edit(), "primary"),
      ),
      h(
        "div.row",
        isLatest && others.map((other) => this.#job(MARKS[other][0], () => this.#mark(other))),
        this.#job(say("Copy"), () => this.#copy()),
        this.#job(say("Recheck"), () => this.#recheck()),
      ),
      h("div.files", rarer),
      this.outcome,
    );
  }

  /** Work in the Quote view that is not stored is given up only on the user's word. */
  async #edit() {
    if (!hasUnstoredWork()) return this.#open();
    let told = say("The Quote view holds a quote that is not stored.");
    if (draft.stored) told = say("The Quote view holds changes to {number} that are not stored.", draft.stored);
    this.#tell(
      h("p.note.doubt", { role: "alert" }, told),
      h(
        "div.row",
        button(say("Go on with that"), () => (location.hash = addressOf("quote")), "small"),
        this.#job(say("Discard that, and open this"), () => this.#open()),
      ),
    );
  }

  async #open() {
    saveDraft(openedQuote(await ask(withQuery("page/stored/draft", { number: this.stored.number }))));
    location.hash = addressOf("quote");
  }

  /** Only the version that the user has before them is marked. */
  async #mark(status) {
    const { number, version } = this.stored;
    try {
      const marked = await ask(`${quotePath(number)}/status`, { status, version });
      // The user's own mark is no change by someone else.
      if (draft.stored?.number === number && draft.stored.version === version) {
        saveDraft({ stored: { ...draft.stored, status, version: marked.version }, edited: draft.edited });
      }
      this.show(number, "", h("p.note", MARKS[status][1]));
    } catch (error) {
      if (error.code !== "edit_conflict") throw error;
      const { changed_by, changed_at } = error.refusal;
      const told = say(
        "Not marked: it was changed by {name} on {time}. This is the quote as it stands.",
        byWhom(changed_by, changed_at),
      );
      this.show(number, "", h("p.note.doubt", { role: "alert" }, told));
    }
  }

  async #copy() {
    const copy = await ask(`${quotePath(this.stored.number)}/copy`, { revision: this.stored.opened_revision });
    toast(say("{number} was copied to {copy}.", { number: this.stored.number, copy: copy.number }));
    location.hash = addressOf("stored", copy.number);
  }

  async #recheck() {
    const { number, opened_revision, currency } = this.stored;
    const recheck = await ask(`${quotePath(number)}/recheck`, { revision: opened_revision });
    this.#tell(recheckResult(recheck, currency));
  }

  #comparison() {
    const { number, revisions, opened_revision } = this.stored;
    if (revisions.length < 2) return null;
    const after = Math.max(opened_revision, 2);
    const chosen = { before: String(after - 1), after: String(after) };
    const shown = h("div.stack");
    const compare = () =>
      this.#comparing.ask(withQuery(`${quotePath(number)}/comparison`, chosen), null, {
        answered: (found) => fill(shown, differences(found, revisionName(found.before), revisionName(found.after))),
        failed: (error) => fill(shown, failure(error, compare)),
      });
    const options = revisions.map(({ revision }) => [String(revision), revisionName(revision)]);
    const side = (name, label) =>
      choiceField(`compare-${name}`, label, options, chosen[name], (revision) => {
        chosen[name] = revision;
        compare();
      });
    compare();
    const sides = h("div.field-grid", side("before", say("From")), side("after", say("To")));
    return h("section.card.stack", h("h2", say("Compare revisions")), sides, shown);
  }
}
