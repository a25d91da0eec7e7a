// What stands beside the form: an assembly, or why there is none.
//
// `context` has the inputs that were sent, and the means to change them: apply(change), focus(name), knows(name).
// It also has link() for the address, and while a quote line is open updateLine(designation).

import { checks, warnings } from "../calculation.js";
import { couplingLink } from "../coupling/link.js";
import { button, card, h, list } from "../dom.js";
import { inputValue } from "../duty.js";
import { say } from "../language.js";
import { inputLabel, sentence, shortened, statusText, tone } from "../words.js";
import { assemblySheet } from "./assembly.js";
import { faultText } from "./fault.js";

export function headline({ errors, selection, named }) {
  if (Object.keys(errors).length > 0) return say("An input needs mending");
  if (named) return shortened(named.status === "valid" ? named.designation : statusText(named.status));
  if (!selection) return say("No result yet");
  return shortened(selection.assembly?.designation ?? statusText(selection.status));
}

export function outcome(answer, context) {
  if (Object.keys(answer.errors).length > 0) return faultyInputs(answer, context);
  if (answer.named) return answer.named.status === "valid" ? assemblySheet(answer, context) : notValid(answer.named);
  if (!answer.selection) return whatIsNeeded(answer, context);
  return answer.selection.assembly ? assemblySheet(answer, context) : noAssembly(answer.selection, context);
}

function faultyInputs(answer, { inputs, knows, focus, apply }) {
  const row = ([name, message]) => {
    if (knows(name)) {
      return h(
        "li",
        h("span", faultText(name, inputs[name], message)),
        button(say("Go to it"), () => focus(name), "small"),
      );
    }
    const remove = button(say("Remove it"), () => apply({ [name]: null }), "small");
    return h("li", h("span", `${message}.`.replace("?.", "?")), remove);
  };
  return h(
    "section.card.verdict.bad",
    h("h2", headline(answer)),
    h("ul.action-list", Object.entries(answer.errors).map(row)),
  );
}

function whatIsNeeded(answer, { focus }) {
  const chips = (title, names) =>
    names.length > 0 &&
    h(
      "div.needs",
      { role: "group", "aria-label": title },
      h("h3", title),
      h(
        "div.row",
        names.map((name) => button(inputLabel(name), () => focus(name), "chip")),
      ),
    );
  const causes = sentence(answer.objection).split(/(?<=\p{L}{2}\.|\d\.|\)\.) (?=\p{Lu})/u);
  return h(
    "section.card.stack",
    h("h2", headline(answer)),
    chips(say("Still needed"), answer.needs.first),
    chips(say("Other inputs that can help"), answer.needs.others),
    h("div.muted", list(causes)),
  );
}

/** The assembly that the pins name does not suit the other inputs. */
function notValid(validation) {
  const { status, text, message, suggestions } = validation;
  const others = suggestions.map((suggestion) => couplingLink(suggestion));
  return [
    h(
      `section.card.stack.verdict.${tone(status)}`,
      h("h2", `${shortened(text)}: `, statusText(status)),
      message && h("p", sentence(message)),
      warnings(validation),
    ),
    others.length > 0 && card(say("What would work"), list(others)),
    validation.checks.length > 0 && card(say("Checks"), checks(validation)),
  ];
}

/** The heading says it already. */
function withoutStatus({ status, message }) {
  const [opening, ...rest] = message.split(": ");
  return rest.length > 0 && opening.trim() === statusText(status) ? rest.join(": ") : message;
}

function noAssembly(selection, { apply, focus }) {
  const given = (name) => `${inputLabel(name)}: ${inputValue(name, selection.inputs[name].value)}`;
  const repair = ({ change, designation, message }) =>
    h(
      "li",
      h("span", sentence(message), h("b.leads-to", shortened(designation))),
      button(say("Apply"), () => apply(change), "small.primary", {
        "aria-label": say("Apply: {repair}", { repair: message }),
      }),
    );
  return [
    h(
      `section.card.stack.verdict.${tone(selection.status)}`,
      h("h2", statusText(selection.status)),
      h("p", sentence(withoutStatus(selection))),
      selection.conflict.length > 0 &&
        h(
          "div.row",
          { role: "group", "aria-label": say("Conflict") },
          selection.conflict.map((name) => button(given(name), () => focus(name), "chip.bad")),
        ),
      warnings(selection),
    ),
    selection.repairs.length > 0 && card(say("What would work"), h("ul.action-list", selection.repairs.map(repair))),
    selection.checks.length > 0 && card(say("Checks"), checks(selection)),
  ];
}
