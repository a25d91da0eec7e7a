// A free line: something that no rule file knows, such as commissioning.

import { fill, h } from "../dom.js";
import { setPending } from "../feedback.js";
import { textField } from "../fields.js";
import { say } from "../language.js";
import { freeLines, newKey } from "./draft.js";
import { lineButtons } from "./line.js";
import { fieldId, lineMarks, linePrice, termFields } from "./terms.js";

const FIELDS = [
  ["description", say("Description"), { wide: true, rows: 1 }],
  ["quantity", say("Quantity")],
  ["unit", say("Unit"), { placeholder: say("Pieces") }],
  ["price", say("Price for one"), { placeholder: say("On request") }],
  ["article", say("Article number")],
];

export const withFreeLine = () => ({ free: [...freeLines(), { key: newKey(), description: "", quantity: "1" }] });

export class FreeLine {
  constructor({ key, position }, reply, actions) {
    Object.assign(this, { key, reply, actions });
    const name = say("Line {position}", { position });
    const remove = (told) => actions.replace({ free: freeLines().filter((line) => line.key !== key) }, told);
    this.verdict = h("div.line-verdict");
    this.editor = h("div.field-grid.editor", { hidden: true });
    const buttons = lineButtons(position, () => this.open(this.editor.hidden), remove);
    [this.toggle] = buttons;
    this.element = h(
      "li.line.good",
      { "aria-label": name },
      h("span.line-name", name, " ", h("small", say("free"))),
      this.verdict,
      h("div.line-actions", buttons),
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
    const title = description ? `${quantity || 1} ${unit || "×"} ${description}` : say("A free line");
    fill(this.verdict, h("div.line-head", h("b", title), linePrice(row)), lineMarks(row));
    setPending(this.verdict, false);
  }
}
