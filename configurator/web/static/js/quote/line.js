// One line of the quote. Its editor stays in place while its verdict is drawn anew, so that typing goes on.

import { addressOf } from "../address.js";
import { button, disclosure, fill, h, list } from "../dom.js";
import { dutyTags } from "../duty.js";
import { setPending } from "../feedback.js";
import { asText, badge, count, plain, sentence, tone } from "../words.js";
import { ofAdded, ofFile } from "./origins.js";
import { forThePage } from "./reading.js";
import { lineMarks, linePrice, termFields } from "./terms.js";

export const isGood = ({ line }) => tone(line.status) === "good";

const namesIt = ({ field }) => field === "designation" || field === "description";
const isRepair = (suggestion) => suggestion.includes(", if you ");

function heading(row) {
  const { status, designation, quantity, reference, part } = row.line;
  const what = part ? `part ${part} of ${designation}` : designation;
  return h(
    "div.line-head",
    h(
      "div.row",
      designation && h("b", `${quantity ?? "?"} × ${what}`),
      badge(status),
      reference && h("span.muted.small", `Ref. ${reference}`),
    ),
    linePrice(row),
  );
}

/** The duty as it was read, and a link to the same under Select. */
function duty(row) {
  const { inputs, governing_check } = row.line;
  if (Object.keys(inputs).length === 0) return null;
  const typed = Object.fromEntries(Object.entries(inputs).map(([name, value]) => [name, asText(value)]));
  const link = h("a", { href: addressOf("select", "", typed) }, "Open in Select");
  return [dutyTags(inputs), h("p.muted.small", isGood(row) && governing_check && `${governing_check} · `, link)];
}

/** The customer's own words. */
function asWritten({ written, found_in, remarks }) {
  return [
    written && h("p.written", found_in && h("span.muted", `${found_in}: `), h("q", written)),
    remarks.length > 0 && h("p.written", h("span.muted", "Remarks: "), remarks.join("; ")),
  ];
}

export class QuoteLine {
  #designation;

  /** `actions` are edit(change), and replace(change, what) for one that can be undone. */
  constructor(row, reply, actions) {
    Object.assign(this, { key: row.key, reply, actions });
    this.origin = row.added == null ? ofFile(row.line.row, reply) : ofAdded(row.added);
    this.verdict = h("div.line-verdict");
    this.editor = h("div.field-grid.editor", { hidden: true });
    const name = (this.name = `Line ${row.position}`);
    this.toggle = button("Edit", () => this.open(this.editor.hidden), "quiet.small", {
      "aria-label": `Edit ${name}`,
      "aria-expanded": "false",
    });
    const drop = button("Remove", () => actions.replace(this.origin.remove(), `${name} was removed.`), "quiet.small", {
      "aria-label": `Remove ${name}`,
    });
    this.element = h(
      "li.line",
      { "aria-label": name, tabindex: -1 },
      h("span.line-name", name, " ", h("small", this.origin.name)),
      this.verdict,
      h("div.line-actions", this.toggle, drop),
      this.editor,
    );
    if (!isGood(row)) this.open(true);
  }

  open(isOpen) {
    if (isOpen && !this.editor.hasChildNodes()) this.#fillEditor();
    this.editor.hidden = !isOpen;
    this.toggle.ariaExpanded = isOpen;
  }

  #fillEditor() {
    const { cells } = this.origin;
    const fields = cells.map((cell, index) => this.#field(cell, index));
    const own = cells.map(({ field }) => field);
    const terms = h("div.field-grid", termFields(this.key, this.reply, this.actions.edit, own));
    fill(this.editor, fields, disclosure(`terms ${this.key}`, "Price and terms", terms));
  }

  #field({ label, field, isProse, original, text, set }, index) {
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
    const width = isProse || namesIt({ field }) ? "wide" : "";
    return h(`div.field.${width}`, h("label", { for: id, title: label }, label), control, note);
  }

  #take(designation) {
    this.open(true);
    const control = this.#designation;
    control.value = designation;
    this.element.focus();
    control.dispatchEvent(new Event("input"));
  }

  #suggestion(text) {
    if (isRepair(text) || !this.origin.cells.some(namesIt)) return h("span.repair", plain(text));
    return button(text, () => this.#take(text), "chip");
  }

  wait() {
    setPending(this.verdict, true);
  }

  show(row) {
    const { status, message, suggestions, warnings, assumptions } = row.line;
    const offered = suggestions.map((text) => this.#suggestion(text));
    const others = warnings.filter((warning) => warning !== message);
    this.element.className = `line ${tone(status)}`;
    fill(
      this.verdict,
      heading(row),
      asWritten(row),
      lineMarks(row),
      message && h("p.line-message", forThePage(message)),
      offered.length > 0 && h("div.row", h("span.muted.small", "Suggestions"), offered),
      duty(row),
      others.length > 0 && h("div.note.doubt", list(others.map(sentence))),
      row.hints.length > 0 && h("div.note", list(row.hints)),
      assumptions.length > 0 &&
        disclosure(`assumed ${this.name}`, count(assumptions.length, "assumption"), list(assumptions)),
    );
    setPending(this.verdict, false);
  }
}
