// The inputs under one heading of the form. Which of them are in view is the form's to say.

import { fill, h } from "../dom.js";
import { say } from "../language.js";

export class Group {
  /** The names of its inputs, in order. */
  names = [];
  isOpen = false;

  /** `flipped` is called when the user has opened or closed it. */
  constructor(title, flipped) {
    this.title = title;
    this.grid = h("div.field-grid");
    const onclick = () => {
      this.isOpen = !this.isOpen;
      flipped(this);
    };
    this.toggle = h("button.more", { type: "button", onclick });
    this.element = h(
      "div.group",
      { role: "group", "aria-label": title },
      h("div.group-head", h("h2", title), this.toggle),
      this.grid,
    );
  }

  /** Has just these fields in view. One that is there already is not moved, so it keeps the focus. */
  show(fields, isSearching) {
    const wanted = new Set(fields.map((field) => field.element));
    for (const element of [...this.grid.children]) {
      if (!wanted.has(element)) element.remove();
    }
    let next = this.grid.firstElementChild;
    for (const element of wanted) {
      if (element === next) next = next.nextElementSibling;
      else this.grid.insertBefore(element, next);
    }
    this.grid.hidden = fields.length === 0;
    this.element.hidden = isSearching && fields.length === 0;
    this.#showToggle(this.names.length - fields.length, isSearching);
  }

  #showToggle(count, isSearching) {
    const words = this.isOpen ? say("Fewer") : say("{count} more", { count });
    this.toggle.hidden = isSearching || (!this.isOpen && count === 0);
    this.toggle.ariaExpanded = this.isOpen;
    if (words !== this.words) fill(this.toggle, h("span.unseen", `${this.title}: `), words);
    this.words = words;
  }
}
