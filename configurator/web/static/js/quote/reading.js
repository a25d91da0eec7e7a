// How the request file is read: its sheet, its decimal mark and the meaning of each column.

import { disclosure, h } from "../dom.js";
import { choiceField } from "../fields.js";
import { say } from "../language.js";
import { sentence } from "../words.js";
import { draft, withoutMends } from "./draft.js";
import { fieldLabel } from "./origins.js";

/** How a column that gives no field is read, by its role. */
const AS_READ = {
  unknown: say("Not understood"),
  unnamed: say("Not understood"),
  prose: say("Remarks"),
  unit: say("Units"),
};
const LEFT_AS_READ = "?";

/** A message that names this form's fields, where it named the command line's flags. */
export const forThePage = (message) =>
  sentence(
    message
      .replace(/--decimal point/g, say("the decimal mark “point”"))
      .replace(/--decimal comma/g, say("the decimal mark “comma”"))
      .replace(/--map (?=")/g, "")
      .replace(/--map:?/g, say("“What each column means”"))
      .replace(/--sheet/g, say("the field “Sheet”")),
  );

/** For a file whose header is not understood, and so has no columns to choose for. */
function typedMapping(change) {
  const pairs = (text) =>
    text
      .split("\n")
      .map((line) => /^"?(.+)=(.*?)"?$/.exec(line.trim())?.slice(1))
      .filter(Boolean);
  const onchange = ({ target }) => change({ mapping: Object.fromEntries(pairs(target.value)) });
  const text = Object.entries(draft.mapping)
    .map((pair) => pair.join("="))
    .join("\n");
  return h(
    "div.field",
    h("label", { for: "mapping" }, say("What each column means")),
    h("textarea", { id: "mapping", rows: 3, onchange }, text),
    h("p.field-note", say("One on each line, as header=input.")),
  );
}

export function readingForm({ columns = [], fields = [] }, change) {
  const marks = [
    ["", say("From the file")],
    [".", say("Point: 1,480.5")],
    [",", say("Comma: 1.480,5")],
  ];
  const meanings = [["", say("Not used")], ...fields.map((name) => [name, fieldLabel(name)])];
  const column = ({ header, field, role }, index) => {
    // Such a column is still read and may hold its rows back, so say("Not used") must be a change that one can make.
    const asRead = !field && AS_READ[role];
    const options = asRead ? [[LEFT_AS_READ, asRead], ...meanings] : meanings;
    return choiceField(`column-${index}`, header, options, asRead ? LEFT_AS_READ : field, (name) => {
      const mapping = { ...draft.mapping, [header]: name };
      if (name === LEFT_AS_READ) delete mapping[header];
      change({ mapping });
    });
  };
  // Mends are held by row number, which means nothing on another sheet.
  const onchange = ({ target }) => change({ sheet: target.value.trim() || null, mapping: {}, ...withoutMends() });
  const sheet = h("input", { id: "sheet", type: "text", placeholder: say("Automatic"), value: draft.sheet, onchange });
  return [
    h(
      "div.field-grid",
      choiceField("decimal", say("Decimal mark"), marks, draft.decimal, (mark) => change({ decimal: mark || null })),
      h("div.field", h("label", { for: "sheet" }, say("Sheet")), sheet),
    ),
    columns.length === 0
      ? typedMapping(change)
      : disclosure("columns", say("What each column means"), h("div.field-grid", columns.map(column))),
  ];
}
