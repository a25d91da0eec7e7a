// The verdicts on a pasted list, as a table. web/list_routes.py says what an entry holds.

import { advice, checks, summary } from "../calculation.js";
import { button, disclosure, h, list } from "../dom.js";
import { dutyTags } from "../duty.js";
import { copyButton, downloadButton } from "../feedback.js";
import { say, sayCount } from "../language.js";
import { forThePage } from "../quote/reading.js";
import { remedies, settled } from "../quote/remedies.js";
import { isGood, offered, tally, warningsOf } from "../quote/verdict.js";
import { badge } from "../words.js";
import { pieces } from "./pieces.js";

/** `actions` are add(entries), and those that `remedies` and `settled` take, each with the row first. */
export function verdictTable({ entries, left_out, notes }, actions) {
  const addAll = button(say("Add all"), () => actions.add(entries), "primary");
  const titles = [say("Quantity"), say("Item"), say("Verdict")];
  const head = h("thead", h("tr", ...titles.map((title) => h("th", { scope: "col" }, title))));
  const rows = entries.map(({ row }) => row);
  return h(
    "section.card.stack",
    h("div.card-head", h("h2", tally(rows)), addAll),
    !rows.every(isGood) && h("p.muted.small", say("A line that is held back goes into the quote as held back.")),
    leftOut(left_out),
    notes.length > 0 && h("div.note", list(notes.map(forThePage))),
    h(
      "table.verdicts",
      { "aria-label": say("Verdicts") },
      head,
      h("tbody", ...entries.map((entry) => tableRow(entry, actions))),
    ),
  );
}

function leftOut(lines) {
  if (lines.length === 0) return null;
  const told = sayCount(
    "{count} line asks for nothing, and is left out:",
    "{count} lines ask for nothing, and are left out:",
    lines.length,
  );
  return h("div.note.doubt.left-out", h("p", told), list(lines));
}

function tableRow(entry, actions) {
  const { row } = entry;
  const add = button(say("Add to quote"), () => actions.add([entry]), "small", {
    "aria-label": say("Add to quote: {item}", { item: row.written }),
  });
  return h(
    "tr",
    { id: `pasted-${row.key}`, tabindex: -1 },
    h("td.number.quantity", h("b", row.line.quantity ?? "?")),
    h("td", h("div.line-verdict", findings(entry, actions))),
    h("td", h("div.outcome", badge(row.line.status), add)),
  );
}

function findings({ row, validation }, actions) {
  const { designation, message, inputs, reference, part } = row.line;
  const own = {
    take: (remedy) => actions.take(row, remedy),
    undoUpdate: () => actions.undoUpdate(row),
    undoWord: (word) => actions.undoWord(row, word),
  };
  const cut = validation && pieces(validation);
  return [
    designation && h("p", h("b", offered(row)), !part && figures(validation?.assembly)),
    row.written !== designation && h("p.written", h("q", row.written)),
    reference && h("p.muted.small", say("Ref. {reference}", { reference })),
    !isGood(row) && cut,
    message && h("p.line-message", forThePage(message)),
    remedies(row, own),
    settled(row, own),
    Object.keys(inputs).length > 0 && dutyTags(inputs),
    warningsOf(row),
    details(row, validation, isGood(row) && cut),
  ];
}

function figures(assembly) {
  if (!assembly) return null;
  const each = summary(assembly).map(([name, figure]) => [" · ", name, " ", figure]);
  return h("span.muted.small", " · ", assembly.title, each);
}

/** How the line was read and checked, and its files. */
function details(row, validation, cut) {
  const content = [
    cut,
    row.hints.length > 0 && list(row.hints.map(forThePage)),
    validation && advice(validation),
    validation?.checks.length > 0 && checks(validation),
    isGood(row) && !row.line.part && files(row.line),
  ];
  return content.some(Boolean) && disclosure(`details ${row.key}`, say("Details"), h("div.stack", content));
}

function files({ designation, inputs }) {
  return h(
    "div.row",
    copyButton(say("Copy"), say("designation"), () => designation),
    downloadButton(say("Data sheet"), "api/v1/datasheet", () => ({ ...inputs, designation }), "small"),
  );
}
