// One line of the quote. Its editor stays in place while its verdict is drawn anew, so that typing goes on.

import { KEPT, addressOf } from "../address.js";
import { button, disclosure, fill, h, list } from "../dom.js";
import { dutyTags } from "../duty.js";
import { setPending } from "../feedback.js";
import { say, sayCount } from "../language.js";
import { badge, tone } from "../words.js";
import { lineId, withClicks } from "./draft.js";
import { ofAdded, ofFile, updatedCells } from "./origins.js";
import { forThePage } from "./reading.js";
import { remedies, settled, withRemedy } from "./remedies.js";
import { componentTermFields, lineMarks, linePrice, termFields } from "./terms.js";
import { isGood, offered, sellerNotes, warningsOf } from "./verdict.js";

const namesIt = ({ field }) => field === "designation" || field === "description";

/** The buttons beside a line: that which opens its editor, and that which removes it. */
export function lineButtons(position, toggle, remove) {
  const expanding = { "aria-label": say("Edit Line {position}", { position }), "aria-expanded": "false" };
  const removed = () => remove(say("Line {position} was removed.", { position }));
  return [
    button(say("Edit"), toggle, "quiet.small", expanding),
    button(say("Remove"), removed, "quiet.small", { "aria-label": say("Remove Line {position}", { position }) }),
  ];
}

function heading(row) {
  const { status, designation, quantity, reference } = row.line;
  return h(
    "div.line-head",
    h(
      "div.row",
      designation && h("b", `${quantity ?? "?"} × `, offered(row)),
      badge(status),
      reference && h("span.muted.small", say("Ref. {reference}", { reference })),
    ),
    linePrice(row),
  );
}

/** The lines that a whole has in the quote. */
function componentLines({ components }) {
  const item = (line) =>
    h(
      "li.line-head",
      h(
        "div",
        h("span.muted", line.number),
        " ",
        h("b", `${line.quantity} × ${line.title}`),
        h("small.under", line.description),
        lineMarks(line),
      ),
      linePrice(line),
    );
  return components.length > 0 && h("ul.component-lines", components.map(item));
}

/** The duty as it was read, and the link that opens the line under Select. */
function duty(row) {
  const { inputs, governing_check } = row.line;
  if (Object.keys(row.for_select).length === 0) return null;
  const kept = row.needs_name_in_select && { [KEPT]: row.named };
  const href = addressOf("select", "", { ...row.for_select, ...kept, line: lineId(row.key) });
  const link = h("a", { href }, row.named ? say("Open in Select") : say("Find one in Select"));
  return [
    Object.keys(inputs).length > 0 && dutyTags(inputs),
    h("p.muted.small", isGood(row) && governing_check && `${governing_check} · `, link),
  ];
}

/** The customer's own words. */
function asWritten({ written, found_in, remarks }) {
  return [
    written && h("p.written", found_in && h("span.muted", `${found_in}: `), h("q", written)),
    remarks.length > 0 && h("p.written", say("Remarks: {remarks}", { remarks: remarks.join("; ") })),
  ];
}

export class QuoteLine {
  /** A click has changed what the editor's fields hold, so the next answer draws them anew. */
  #isEditorStale = false;
  #componentNames = "";

  /** `actions` are edit(change, delay), and replace(change, what) for one that can be undone. */
  constructor(row, reply, actions) {
    Object.assign(this, { row, reply, actions });
    this.origin = row.added == null ? ofFile(row.line.row, reply) : ofAdded(row.added);
    this.verdict = h("div.line-verdict");
    this.componentTerms = h("div");
    this.editor = h("div.field-grid.editor", { hidden: true });
    const name = say("Line {position}", { position: row.position });
    const remove = (told) => actions.replace(this.origin.remove(), told);
    const buttons = lineButtons(row.position, () => this.open(this.editor.hidden), remove);
    [this.toggle] = buttons;
    this.element = h(
      "li.line",
      { "aria-label": name, tabindex: -1 },
      h("span.line-name", name, " ", h("small", this.origin.name)),
      this.verdict,
      h("div.line-actions", buttons),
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
    const { key, update } = this.row;
    const cells = update ? updatedCells(this.origin.cells(), this.row) : this.origin.cells();
    const fields = cells.map((cell, index) => this.#field(cell, index));
    const own = cells.map(({ field }) => field);
    const terms = h("div.field-grid", termFields(key, this.reply, this.actions.edit, own));
    fill(this.editor, fields, disclosure(`terms ${key}`, say("Price and terms"), terms, this.componentTerms));
  }

  /** They are drawn anew only when the whole comes to have other lines, so that typing goes on and a fault can be mended. */
  #showComponentTerms({ key, components }) {
    const names = components.map(({ component }) => component).join();
    if (!names || names === this.#componentNames) return;
    this.#componentNames = names;
    const group = ({ component, label, title }) =>
      h(
        "div.component-terms",
        { role: "group", "aria-label": label || title },
        h("p.eyebrow", label || title),
        h("div.field-grid", componentTermFields(key, component, this.actions.edit)),
      );
    fill(this.componentTerms, components.map(group));
  }

  #field({ label, field, isProse, original, text, set }, index) {
    const id = `line-${this.row.position}-${index}`;
    const note = h("p.field-note");
    const showOriginal = () =>
      fill(note, original && control.value !== original && say("The file has {text}", { text: original }));
    const oninput = () => {
      showOriginal();
      this.actions.edit(set(control.value));
    };
    const control = h("input", { id, type: "text", value: text, spellcheck: "false", autocapitalize: "off", oninput });
    showOriginal();
    const width = isProse || namesIt({ field }) ? "wide" : "";
    return h(`div.field.${width}`, h("label", { for: id, title: label }, label), control, note);
  }

  #click(change) {
    this.element.focus({ preventScroll: true });
    this.#isEditorStale = true;
    this.editor.inert = true;
    this.actions.edit(withClicks(this.row.key, change), 0);
  }

  wait() {
    setPending(this.verdict, true);
  }

  show(row) {
    this.row = row;
    const { status, message, assumptions } = row.line;
    const clicks = {
      take: (remedy) => this.#click(withRemedy(row, remedy)),
      undoUpdate: () => this.#click({ update: null }),
      undoWord: (word) => this.#click({ confirmed: row.confirmed.filter((each) => each !== word) }),
    };
    const assumed = sayCount("{count} assumption", "{count} assumptions", assumptions.length);
    this.element.className = `line ${tone(status)}`;
    fill(
      this.verdict,
      heading(row),
      componentLines(row),
      asWritten(row),
      lineMarks(row),
      message && h("p.line-message", forThePage(message)),
      remedies(row, clicks),
      settled(row, clicks),
      duty(row),
      warningsOf(row),
      sellerNotes(row.hints),
      assumptions.length > 0 && disclosure(`assumed ${row.key}`, assumed, list(assumptions)),
    );
    this.#showComponentTerms(row);
    setPending(this.verdict, false);
    if (this.#isEditorStale) this.#renewEditor();
  }

  #renewEditor() {
    this.#isEditorStale = false;
    this.editor.inert = false;
    fill(this.editor);
    this.open(!isGood(this.row));
  }
}
