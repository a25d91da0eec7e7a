// The answered lines, their totals and the downloads.

import { facts } from "../calculation.js";
import { button, check, fill, h, list, segments } from "../dom.js";
import { announce, downloadButton, failure, setPending } from "../feedback.js";
import { count } from "../words.js";
import { draft } from "./draft.js";
import { QuoteLine, isGood } from "./line.js";
import { forThePage } from "./reading.js";

const LINES_AT_A_TIME = 100;

export class Sheet {
  #lines = new Map();
  #filter = "all";
  #most = LINES_AT_A_TIME;

  constructor(actions) {
    this.actions = actions;
    this.head = h("div.stack");
    this.totals = h("div.totals");
    this.list = h("ul.lines", { "aria-label": "Lines" });
    this.filter = segments(
      "lines",
      "Lines to show",
      [
        ["all", "All"],
        ["flagged", "Flagged"],
      ],
      (filter) => {
        this.#filter = filter;
        this.reset();
        if (this.reply) this.#showLines();
      },
    );
    this.more = button(
      "Show more lines",
      () => {
        this.#most += LINES_AT_A_TIME;
        if (this.reply) this.#showLines();
      },
      "small",
      { hidden: true },
    );
    check(this.filter, "all");
    this.element = h(
      "div.stack",
      this.head,
      h("section.card.stack", h("div.card-head", h("h2", "Lines"), this.filter), this.list, this.more, this.totals),
    );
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
    const flagged = reply.rows.filter((row) => !isGood(row)).length;
    const state = `${count(reply.rows.length, "line")}, ${flagged ? `${flagged} flagged` : "all in order"}`;
    const download = (label, kind, style) => downloadButton(label, `page/quote?download=${kind}`, () => draft, style);
    const unpriced = "Choose a price list to make a quote. The answered workbook needs none.";
    fill(
      this.head,
      h(
        `section.card.stack.verdict.${flagged ? "doubt" : "good"}`,
        h(
          "div.hero",
          h("h2", state),
          h(
            "div.row",
            reply.totals && [
              download("Quote as PDF", "pdf", "primary"),
              download("Quote as workbook", "xlsx"),
              download("JSON", "json"),
            ],
            download("Answered workbook", "batch", reply.totals ? "" : "primary"),
          ),
        ),
        reply.objection ? failure({ message: reply.objection }) : !reply.totals && h("p.muted", unpriced),
        reply.notes.length > 0 && h("div.note", list(reply.notes.map(forThePage))),
      ),
    );
    fill(this.totals, reply.totals && [facts(reply.totals), h("p.muted.small", reply.remark)]);
    for (const part of [this.head, this.totals]) setPending(part, false);
    this.#showLines();
    announce(state);
  }

  #showLines() {
    const { rows } = this.reply;
    // A line that has just been mended stays among the flagged, under the user's hands.
    const wanted = rows.filter((row) => this.#filter === "all" || !isGood(row) || this.#lines.has(row.line.row));
    wanted.slice(0, this.#most).forEach((row, index) => {
      if (!this.#lines.has(row.line.row)) {
        this.#lines.set(row.line.row, new QuoteLine(row, this.reply, this.actions));
        this.list.insertBefore(this.#lines.get(row.line.row).element, this.list.children[index] ?? null);
      }
    });
    for (const row of wanted) this.#lines.get(row.line.row)?.show(row);
    this.more.hidden = wanted.length <= this.#most;
  }
}
