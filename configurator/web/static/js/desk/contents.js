// One revision of a stored quote as it was stored: its lines, its details, and what has happened to the quote.

import { addressOf } from "../address.js";
import { facts } from "../calculation.js";
import { card, disclosure, h, list, table } from "../dom.js";
import { lineMarks, linePrice } from "../quote/terms.js";
import { capital } from "../words.js";
import { byWhom, moment, money } from "./common.js";

const COLUMNS = [
  { title: "Line" },
  { title: "Item" },
  { title: "Quantity", number: true },
  { title: "Amount", number: true },
];

function rowOf(line) {
  const item = [h("b", line.title), h("small.under", line.description), lineMarks(line)];
  return [
    [line.position, line.reference && h("small.under", `Ref. ${line.reference}`)],
    item,
    line.quantity,
    linePrice(line),
  ];
}

export function linesCard({ lines, totals, remark, points }) {
  const section = ([title, rows]) => {
    const texts = rows.map(([where, text]) => [h("b", `${where}: `), text]);
    return disclosure(`points ${title}`, `${title} (${rows.length})`, list(texts));
  };
  return h(
    "section.card.stack.stored-lines",
    h("h2", "Lines"),
    table("Lines", COLUMNS, lines.map(rowOf)),
    h("div.totals", facts(totals), h("p.muted.small", remark)),
    points.length > 0 && h("div.small", points.map(section)),
  );
}

export const detailsCard = (details) => card("Details", facts(details));

export function revisionsCard({ number, revisions, opened_revision, currency }) {
  const item = ({ revision, total, saved_by, saved_at, frozen_by, frozen_at }) => {
    const name = `Revision ${revision}`;
    const link = h("a", { href: addressOf("stored", number, { revision }) }, name);
    const state = frozen_at ? `Frozen ${byWhom(frozen_by, frozen_at)}` : `Stored ${byWhom(saved_by, saved_at)}`;
    const title = revision === opened_revision ? h("b", name) : link;
    return h("li", h("span", title, h("small.under", state)), h("span.number", money(total, currency)));
  };
  return card("Revisions", h("ul.action-list", revisions.toReversed().map(item)));
}

export function historyCard(events) {
  const item = ({ at, by, action, revision, detail }) => {
    const what = [h("b", capital(action)), ` by ${by}`, detail && `, ${detail}`];
    return h("li", h("span", what, h("small.under", `${moment(at)} · revision ${revision}`)));
  };
  return card("History", h("ul.action-list", events.toReversed().map(item)));
}
