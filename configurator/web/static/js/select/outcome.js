// What stands beside the form: an assembly, or why there is none.
//
// `context` has the inputs that were sent, and the means to change them: apply(change), focus(name), knows(name).

import { checks, warnings } from "../calculation.js";
import { button, card, emptyState, h } from "../dom.js";
import { inputValue } from "../duty.js";
import { declared } from "../setup.js";
import { inputLabel, sentence, statusText, tone } from "../words.js";
import { assemblySheet } from "./assembly.js";

export function headline({ errors, selection }) {
  if (Object.keys(errors).length > 0) return "An input needs mending";
  if (!selection) return "No result yet";
  return selection.assembly?.designation ?? statusText(selection.status);
}

export function outcome(answer, context) {
  if (Object.keys(answer.errors).length > 0) return faultyInputs(answer, context);
  if (!answer.selection) return needs(answer, context);
  return answer.selection.assembly ? assemblySheet(answer, context) : noAssembly(answer.selection, context);
}

function faultyInputs(answer, { knows, focus, apply }) {
  const mend = (name) =>
    knows(name)
      ? button("Go to it", () => focus(name), "small")
      : button("Remove it", () => apply({ [name]: null }), "small");
  const row = ([name, message]) =>
    h("li", h("span", knows(name) ? sentence(message) : `${message}.`.replace("?.", "?")), mend(name));
  return h(
    "section.card.verdict.bad",
    h("h2", headline(answer)),
    h("ul.action-list", Object.entries(answer.errors).map(row)),
  );
}

function needs(answer, { knows, focus }) {
  const named = [...new Set(answer.objection.match(/\w+/g))].filter((name) => knows(name) && !isProduct(name));
  const state = emptyState(headline(answer), sentence(answer.objection));
  state.append(
    h(
      "div.row",
      named.map((name) => button(inputLabel(name), () => focus(name), "chip")),
    ),
  );
  return state;
}

// Words such as "size" and "type" are in a sentence more often than they are asked for.
const isProduct = (name) => declared(name).pin;

function noAssembly(selection, { apply, focus }) {
  const given = (name) => `${inputLabel(name)}: ${inputValue(name, selection.inputs[name].value)}`;
  const repair = ({ change, designation, message }) =>
    h(
      "li",
      h("span", sentence(message), h("b.leads-to", designation)),
      button("Apply", () => apply(change), "small.primary", { "aria-label": `Apply: ${message}` }),
    );
  return [
    h(
      `section.card.stack.verdict.${tone(selection.status)}`,
      h("h2", statusText(selection.status)),
      h("p", sentence(selection.message.replace(/^On request: /, ""))),
      selection.conflict.length > 0 &&
        h(
          "div.row",
          { role: "group", "aria-label": "Conflict" },
          selection.conflict.map((name) => button(given(name), () => focus(name), "chip.bad")),
        ),
      warnings(selection),
    ),
    selection.repairs.length > 0 && card("What would work", h("ul.action-list", selection.repairs.map(repair))),
    selection.checks.length > 0 && card("Checks", checks(selection)),
  ];
}
