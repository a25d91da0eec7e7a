// Labelled fields of the quote's and the customers' forms.

import { h } from "./dom.js";

/** `changed` gets the text after each key. With `rows`, it takes several lines. */
export function textField(id, label, text, changed, { wide = false, rows, placeholder, note } = {}) {
  const shared = { id, placeholder, oninput: () => changed(control.value) };
  const control = rows ? h("textarea", { ...shared, rows }) : h("input", { ...shared, type: "text" });
  control.value = text ?? "";
  return h(`div.field.${wide ? "wide" : ""}`, h("label", { for: id }, label), control, h("p.field-note", note));
}

/** `options` are [value, text]. */
export function choiceField(id, label, options, chosen, changed) {
  const listed = options.map(([value, text]) => h("option", { value, selected: value === (chosen ?? "") }, text));
  return h(
    "div.field",
    h("label", { for: id }, label),
    h("select", { id, onchange: ({ target }) => changed(target.value) }, listed),
  );
}

/** Marks the field with this id as the one at fault, and no other. A closed disclosure around it opens. */
export function markFaulty(area, id) {
  for (const control of area.querySelectorAll("input, textarea, select")) {
    control.ariaInvalid = control.id === id;
    if (control.id === id) control.closest("details")?.setAttribute("open", "");
  }
}
