// One line of the quote. Its editor stays in place while its verdict is drawn anew, so that typing goes on.

import { addressOf } from "../address.js";
import { button, disclosure, fill, h, list } from "../dom.js";
import { dutyTags } from "../duty.js";
import { setPending } from "../feedback.js";
import { asText, badge, count, plain, sentence, tone } from "../words.js";
import { draft } from "./draft.js";
import { forThePage } from "./reading.js";

export const isGood = ({ line }) => tone(line.status) === "good";

const namesIt = ({ field }) => field === "designation" || field === "description";
const isRepair = (suggestion) => suggestion.includes(", if you ");

/** A line of the customer's file. The file stays as it is, and mends are held beside it. */
function ofFile(number, { cells, columns }) {
  const cell = ({ header, field }, index) => {
    const original = cells[number][index] ?? "";
    const set = (text) => ({ edits: { ...draft.edits, [number]: { ...draft.edits[number], [index]: text } } });
    return { label: header, field, original, text: draft.edits[number]?.[index] ?? original, set };
  };
  return {
    origin: `row ${number}`,
    cells: columns.map(cell).filter(({ field }) => field),
    remove: () => ({ removed: [...draft.removed, number] }),
  };
}

function ofSelection(index) {
  const labels = { designation: "Designation", quantity: "Quantity", reference: "Reference", discount: "Discount, %" };
  const cell = ([field, label]) => {
    const set = (text) => ({ added: draft.added.with(index, { ...draft.added[index], [field]: text }) });
    return { label, field, text: draft.added[index][field], set };
  };
  return {
    origin: "added",
    cells: Object.entries(labels).map(cell),
    remove: () => ({ added: draft.added.toSpliced(index, 1) }),
  };
}

export class QuoteLine {
  #designation;

  /** `actions` are edit(change), and replace(change, what) for one that can be undone. */
  constructor(row, reply, actions) {
    this.source = row.added == null ? ofFile(row.line.row, reply) : ofSelection(row.added);
    this.actions = actions;
    this.verdict = h("div.line-verdict");
    this.editor = h("div.field-grid.editor", { hidden: true });
    const { origin, remove } = this.source;
    const name = (this.name = `Line ${reply.rows.indexOf(row) + 1}`);
    this.toggle = button("Edit", () => this.#open(this.editor.hidden), "quiet.small", {
      "aria-label": `Edit ${name}`,
      "aria-expanded": "false",
    });
    const drop = button("Remove", () => actions.replace(remove(), `${name} was removed.`), "quiet.small", {
      "aria-label": `Remove ${name}`,
    });
    this.element = h(
      "li.line",
      { "aria-label": name, tabindex: -1 },
      h("span.line-name", name, " ", h("small", origin)),
      this.verdict,
      h("div.line-actions", this.toggle, drop),
      this.editor,
    );
    if (!isGood(row)) this.#open(true);
  }

  #open(isOpen) {
    if (isOpen && !this.editor.hasChildNodes())
      fill(
        this.editor,
        this.source.cells.map((cell, index) => this.#field(cell, index)),
      );
    this.editor.hidden = !isOpen;
    this.toggle.ariaExpanded = isOpen;
  }

  #field({ label, field, original, text, set }, index) {
    const id = `${this.name.replace(" ", "-")}-${index}`;
    const note = h("p.field-note");
    const showOriginal = () => fill(note, original && control.value !== original && `The file has ${original}`);
    const oninput = () => {
      showOriginal();
      this.actions.edit(set(control.value));
    };
    const control = h("input", { id, type: "text", value: text, spellcheck: "false", autocapitalize: "off", oninput });
    if (namesIt({ field })) this.#designation ??= control;
    showOriginal();
    return h(`div.field.${namesIt({ field }) ? "wide" : ""}`, h("label", { for: id }, label), control, note);
  }

  #take(designation) {
    this.#open(true);
    const control = this.#designation;
    control.value = designation;
    this.element.focus();
    control.dispatchEvent(new Event("input"));
  }

  wait() {
    setPending(this.verdict, true);
  }

  show(row) {
    const {
      status,
      designation,
      quantity,
      reference,
      part,
      message,
      suggestions,
      inputs,
      warnings,
      assumptions,
      governing_check,
    } = row.line;
    const duty = Object.fromEntries(Object.entries(inputs).map(([name, value]) => [name, asText(value)]));
    const hasDuty = Object.keys(duty).length > 0;
    const takesOne = this.source.cells.some(namesIt);
    const suggestion = (text) =>
      takesOne && !isRepair(text) ? button(text, () => this.#take(text), "chip") : h("span.repair", plain(text));
    const others = warnings.filter((warning) => warning !== message);
    this.element.className = `line ${tone(status)}`;
    fill(
      this.verdict,
      h(
        "div.line-head",
        h(
          "div.row",
          designation && h("b", `${quantity ?? "?"} × ${part ? `part ${part} of ` : ""}${designation}`),
          badge(status),
          reference && h("span.muted.small", `Ref. ${reference}`),
        ),
        row.amount && h("span.line-price", h("b", row.amount), row.unit_price && h("small.under", row.unit_price)),
      ),
      message && h("p.line-message", forThePage(message)),
      suggestions.length > 0 && h("div.row", h("span.muted.small", "Suggestions"), suggestions.map(suggestion)),
      hasDuty && dutyTags(inputs),
      hasDuty &&
        h(
          "p.muted.small",
          isGood(row) && governing_check && `${governing_check} · `,
          h("a", { href: addressOf("select", "", duty) }, "Open in Select"),
        ),
      others.length > 0 && h("div.note.doubt", list(others.map(sentence))),
      assumptions.length > 0 &&
        disclosure(`assumed ${this.name}`, count(assumptions.length, "assumption"), list(assumptions)),
    );
    setPending(this.verdict, false);
  }
}
