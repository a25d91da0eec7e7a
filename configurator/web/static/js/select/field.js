// One input of the form, with its label and what the server made of it.

import { h } from "../dom.js";
import { say } from "../language.js";
import { faultText } from "./fault.js";

/** Each kind also has showValue(text) and remark(answer). */
export class Field {
  constructor(spec, control, ...beside) {
    const id = `input-${spec.name}`;
    Object.assign(control, { id, name: spec.name });
    control.setAttribute("aria-describedby", `${id}-unit ${id}-note ${id}-help`);
    Object.assign(this, { spec, control, text: "", note: h("p.field-note", { id: `${id}-note` }) });
    const help = h("span", { id: `${id}-help`, hidden: true }, spec.help);
    const label = h("label", { for: id }, spec.label);
    this.element = h("div.field", label, h("div.control", control, beside), h("div", this.note), help);
  }

  /** What the server made of it. With no answer, nothing that it said before stays. */
  showAnswer(answer) {
    const { name } = this.spec;
    const error = answer?.errors[name];
    const isNeeded = !this.text && Boolean(answer?.needs.first.includes(name));
    const inConflict = Boolean(answer?.selection?.conflict.includes(name));
    this.control.ariaInvalid = Boolean(error);
    this.control.ariaRequired = isNeeded;
    this.element.classList.toggle("in-conflict", inConflict);
    this.element.classList.toggle("needed", isNeeded);
    this.note.classList.toggle("bad", Boolean(error) || inConflict);
    const remarks = [isNeeded && say("Needed"), inConflict && say("Part of the conflict."), this.remark(answer)];
    const note = error ? faultText(name, this.text, error) : remarks.filter(Boolean).join(" ");
    if (note !== this.note.textContent) this.note.textContent = note;
  }
}
