// A free line: something that no rule file knows, such as commissioning.

import { button, fill, h } from "../dom.js";
import { setPending } from "../feedback.js";
import { textField } from "../fields.js";
import { freeLines, newKey } from "./draft.js";
import { fieldId, lineMarks, linePrice, termFields } from "./terms.js";

const FIELDS = [
  ["description", "Description", { wide: true, rows: 1 }],
  ["quantity", "Quantity"],
  ["unit", "Unit", { placeholder: "Pieces" }],
  ["price", "Price for one", { placeholder: "On request" }],
  ["article", "Article number"],
];

export const withFreeLine = () => ({ free: [...freeLines(), { key: newKey(), description: "", quantity: "1" }] });

export class FreeLine {
  constructor({ key, position }, reply, actions) {
    Object.assign(this, { key, reply, actions });
    const name = `Line ${position}`;
    const remove = () =>
      actions.replace({ free: freeLines().filter((line) => line.key !== key) }, `${name} was removed.`);
    this.verdict = h("div.line-verdict");
    this.editor = h("div.field-grid.editor", { hidden: true });
    this.toggle = button("Edit", () => this.open(this.editor.hidden), "quiet.small", {
      "aria-label": `Edit ${name}`,
      "aria-expanded": "false",
    });
    this.element = h(
      "li.line.good",
      { "aria-label": name },
      h("span.line-name", name, " ", h("small", "free")),
      this.verdict,
      h("div.line-actions", this.toggle, button("Remove", remove, "quiet.small", { "aria-label": `Remove ${name}` })),
      this.editor,
    );
  }

  get #held() {
    return freeLines().find((line) => line.key === this.key);
  }

  open(isOpen) {
    if (isOpen && !this.editor.hasChildNodes()) {
      const own = FIELDS.map((field) => this.#field(...field));
      fill(this.editor, own, termFields(this.key, this.reply, this.actions.edit, ["manual_price"]));
    }
    this.editor.hidden = !isOpen;
    this.toggle.ariaExpanded = isOpen;
  }

  #field(name, label, look) {
    const changed = (text) => {
      const index = freeLines().indexOf(this.#held);
      this.actions.edit({ free: freeLines().with(index, { ...this.#held, [name]: text }) });
    };
    return textField(fieldId(this.key, name), label, this.#held[name], changed, look);
  }

  wait() {
    setPending(this.verdict, true);
  }

  show(row) {
    const { description, quantity, unit } = this.#held;
    const title = description ? `${quantity || 1} ${unit || "×"} ${description}` : "A free line";
    fill(this.verdict, h("div.line-head", h("b", title), linePrice(row)), lineMarks(row));
    setPending(this.verdict, false);
  }
}
