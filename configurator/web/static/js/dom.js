// Building elements. Text only ever becomes text nodes, never markup.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** `tag` may carry classes, as in "p.muted". An attribute that starts with "on" is a listener. */
export function h(tag, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  element.classList.add(...classes.filter(Boolean));
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (value === true) element.setAttribute(key, "");
    else if (value !== false && value != null) element.setAttribute(key, value);
  }
  element.append(...present(children));
  return element;
}

export const fill = (element, ...children) => element.replaceChildren(...present(children));

export const button = (text, onclick, style = "", attributes = {}) =>
  h(`button.button.${style}`, { type: "button", onclick, ...attributes }, text);

export const card = (title, ...children) => h("section.card", h("h2", title), children);

export const emptyState = (title, ...text) => h("div.card.empty", h("h2", title), h("p.muted", text));

export const list = (items) =>
  h(
    "ul.plain-list",
    items.map((item) => h("li", item)),
  );

const opened = new Set();

/** It stays open when it is drawn anew. */
export function disclosure(key, summary, ...children) {
  const ontoggle = (event) => (event.target.open ? opened.add(key) : opened.delete(key));
  return h("details", { open: opened.has(key), ontoggle }, h("summary", summary), children);
}

/** The same, for contents that take long to draw. `contents` is called when it is first open. */
export function lazyDisclosure(key, summary, contents) {
  const details = disclosure(key, summary);
  const draw = () => details.open && details.childElementCount === 1 && details.append(contents());
  details.addEventListener("toggle", draw);
  draw();
  return details;
}

/** `columns` are {title, number}. It scrolls sideways where it is too wide, also by keyboard. */
export function table(label, columns, rows) {
  const style = (index) => (columns[index].number ? "number" : "");
  const head = columns.map((each, i) => h(`th.${style(i)}`, { scope: "col", "aria-sort": each.sort }, each.title));
  const body = rows.map((cells) =>
    h(
      "tr",
      cells.map((cell, i) => h(`td.${style(i)}`, cell)),
    ),
  );
  const region = { tabindex: 0, role: "region", "aria-label": label };
  return h("div.table-frame", region, h("table", h("thead", h("tr", head)), h("tbody", body)));
}

/** Radio buttons that look like one control. `choices` are [value, text]. */
export function segments(name, legend, choices, onchange) {
  const option = ([value, text]) => h("label", h("input", { type: "radio", name, value }), h("span", text));
  return h(
    "fieldset.segments",
    { onchange: (event) => onchange(event.target.value) },
    h("legend.unseen", legend),
    choices.map(option),
  );
}

export function check(radios, value) {
  for (const radio of radios.querySelectorAll("input[type=radio]")) radio.checked = radio.value === value;
}
