// The answered lines, their totals and the downloads.

import { facts } from "../calculation.js";
import { quotePath } from "../desk/common.js";
import { button, check, fill, h, segments } from "../dom.js";
import { announce, downloadButton, failure, setPending } from "../feedback.js";
import { say, sayCount } from "../language.js";
import { withQuery } from "../server.js";
import { downloads } from "./downloads.js";
import { draft, withLine } from "./draft.js";
import { FreeLine, withFreeLine } from "./free.js";
import { QuoteLine } from "./line.js";
import { forThePage } from "./reading.js";
import { withTerm } from "./terms.js";
import { isGood, sellerNotes, tally } from "./verdict.js";

const LINES_AT_A_TIME = 100;
const FILTERS = [
  ["all", say("All")],
  ["held", say("Held back")],
];
const UNPRICED = say("With no price list, each price is on request unless you give it by hand.");

/** Whether the page shows just what is stored: nothing was edited, and today's rules and prices change nothing. */
export const isAsStored = (reply) => Boolean(draft.stored) && !draft.edited && reply.is_as_quoted;

/** The change that makes the earlier price of each repriced line its manual price. */
function withQuotedPrices(rows) {
  let { terms } = draft;
  for (const row of rows) terms = withTerm(row.key, "manual_price", row.quoted_price, terms).terms;
  return { terms, details: { ...draft.details, currency: draft.quoted.currency } };
}

export class Sheet {
  #lines = new Map();
  #filter = "all";
  #most = LINES_AT_A_TIME;

  constructor(actions) {
    this.actions = actions;
    this.head = h("div.stack");
    this.totals = h("div.totals");
    this.list = h("ul.lines", { "aria-label": say("Lines") });
    this.filter = segments("lines", say("Lines to show"), FILTERS, (filter) => this.#useFilter(filter));
    this.more = button(say("Show more lines"), () => this.#showMore(), "small", { hidden: true });
    check(this.filter, "all");
    const adding = h(
      "div.row",
      button(say("Add a line"), () => actions.replace(withLine("", {})), "small"),
      button(say("Add a free line"), () => actions.replace(withFreeLine()), "small"),
    );
    const title = h("div.card-head", h("h2", say("Lines")), this.filter);
    this.element = h("div.stack", this.head, h("section.card.stack", title, this.list, this.more, adding, this.totals));
  }

  /** For when the lines are other lines, and not only answered differently. */
  reset() {
    this.#lines.clear();
    fill(this.list);
  }

  wait() {
    this.reply = null;
    for (const part of [this.head, this.totals]) setPending(part, true);
    for (const line of this.#lines.values()) line.wait();
  }

  fail(error, retry) {
    fill(this.head, failure({ message: forThePage(error.message) }, retry));
    setPending(this.head, false);
  }

  show(reply) {
    this.reply = reply;
    const state = tally(reply.rows, reply.free.length);
    const { first, rarer } = this.#downloads();
    fill(
      this.head,
      h(
        `section.card.stack.verdict.${reply.rows.every(isGood) ? "good" : "doubt"}`,
        h("div.hero", h("h2", state), h("div.row", first)),
        rarer,
        reply.objection && failure({ message: reply.objection }),
        !reply.objection && !reply.has_prices && h("p.muted", UNPRICED),
        this.#repriced(),
        reply.warnings.map((warning) => h("p.note.doubt", warning)),
        sellerNotes(reply.notes),
      ),
    );
    fill(this.totals, reply.totals && [facts(reply.totals), h("p.muted.small", reply.remark)]);
    for (const part of [this.head, this.totals]) setPending(part, false);
    this.#showLines();
    announce(state);
  }

  /** A quote that is as it was stored comes from the store, with its revision and the PDF that was sent. */
  #downloads() {
    const ofDraft = (label, kind, style) => downloadButton(label, `page/quote?download=${kind}`, () => draft, style);
    const ofStored = (label, format, style) => {
      const { number, revision } = draft.stored;
      return downloadButton(label, withQuery(`${quotePath(number)}/export`, { format, revision }), () => null, style);
    };
    if (!this.reply.totals) return { first: ofDraft(say("Answered workbook"), "batch") };
    return downloads(isAsStored(this.reply) ? ofStored : ofDraft, ofDraft(say("Answered workbook"), "batch", "small"));
  }

  #repriced() {
    const rows = this.reply.rows.filter((row) => row.quoted_price != null);
    if (rows.length === 0) return null;
    const keep = () => this.actions.replace(withQuotedPrices(rows), say("The earlier prices became manual prices."));
    const told = sayCount(
      "The prices in use differ from those that were quoted, on {count} line.",
      "The prices in use differ from those that were quoted, on {count} lines.",
      rows.length,
    );
    return h("div.note.doubt", h("p", told), button(say("Keep the quoted prices"), keep, "small"));
  }

  #useFilter(filter) {
    this.#filter = filter;
    this.reset();
    if (this.reply) this.#showLines();
  }

  #showMore() {
    this.#most += LINES_AT_A_TIME;
    if (this.reply) this.#showLines();
  }

  #showLines() {
    const { rows, free, objection_to } = this.reply;
    const isAtFault = ({ key }) => Boolean(objection_to?.startsWith(`${key}.`));
    // A line that has just been mended stays among the held, under the user's hands.
    const isWanted = (row) => this.#filter === "all" || !isGood(row) || this.#lines.has(row.key) || isAtFault(row);
    const wanted = rows.filter(isWanted);
    const shown = wanted.filter((row, index) => index < this.#most || this.#lines.has(row.key) || isAtFault(row));
    [...shown, ...free].forEach((row, index) => {
      const line = this.#lines.get(row.key) ?? this.#insert(row, index);
      line.show(row);
      if (isAtFault(row)) line.open(true);
    });
    this.more.hidden = shown.length === wanted.length;
  }

  #insert(row, index) {
    const Kind = row.line ? QuoteLine : FreeLine;
    const line = new Kind(row, this.reply, this.actions);
    this.#lines.set(row.key, line);
    this.list.insertBefore(line.element, this.list.children[index] ?? null);
    return line;
  }
}
