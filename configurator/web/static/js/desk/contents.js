// One revision of a stored quote as it was stored: its lines, its details, and what has happened to the quote.

import { addressOf } from "../address.js";
import { facts } from "../calculation.js";
import { couplingLink } from "../coupling/link.js";
import { card, disclosure, h, list, table } from "../dom.js";
import { say } from "../language.js";
import { lineMarks, linePrice } from "../quote/terms.js";
import { STATUSES, byWhom, moment, money } from "./common.js";

const COLUMNS = [
  { title: say("Line") },
  { title: say("Item") },
  { title: say("Quantity"), number: true },
  { title: say("Amount"), number: true },
];

/** What can happen to a quote. */
const ACTIONS = {
  ...STATUSES,
  stored: say("First stored"),
  imported: say("Imported"),
  copied: say("Copied"),
  edited: say("Edited"),
  revised: say("Revised"),
};

/** On a phone the table has no head, and the column's title stands before the text. */
const titled = ({ title }, text) => h("span", { "data-title": title }, text);

function rowOf(line) {
  const title = line.designation ? couplingLink(line.designation, line.title) : line.title;
  const item = [h("b", title), h("small.under", line.description), lineMarks(line)];
  return [
    [titled(COLUMNS[0], line.number), line.reference && h("small.under", say("Ref. {reference}", line))],
    item,
    titled(COLUMNS[2], line.quantity),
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
    h("h2", say("Lines")),
    table(say("Lines"), COLUMNS, lines.map(rowOf)),
    h("div.totals", facts(totals), h("p.muted.small", remark)),
    points.length > 0 && h("div.small", points.map(section)),
  );
}

export const detailsCard = (details) => card(say("Details"), facts(details));

export function revisionsCard({ number, revisions, opened_revision, currency }) {
  const item = ({ revision, total, saved_by, saved_at, frozen_by, frozen_at }) => {
    const name = say("Revision {revision}", { revision });
    const link = h("a", { href: addressOf("stored", number, { revision }) }, name);
    let state = say("Stored by {name} on {time}", byWhom(saved_by, saved_at));
    if (frozen_at) state = say("Frozen by {name} on {time}", byWhom(frozen_by, frozen_at));
    const title = revision === opened_revision ? h("b", name) : link;
    return h("li", h("span", title, h("small.under", state)), h("span.number", money(total, currency)));
  };
  return card(say("Revisions"), h("ul.action-list", revisions.toReversed().map(item)));
}

export function historyCard(events) {
  const item = ({ at, by, action, revision, detail }) => {
    const what = [h("b", ACTIONS[action] ?? action), " · ", by, detail && `, ${detail}`];
    return h(
      "li",
      h("span", what, h("small.under", say("{time} · revision {revision}", { time: moment(at), revision }))),
    );
  };
  return card(say("History"), h("ul.action-list", events.toReversed().map(item)));
}
