// The buttons that fetch a quote as a file.

import { h } from "../dom.js";
import { say } from "../language.js";
import { setup } from "../setup.js";

const FIRST = { pdf: say("Quote as PDF"), xlsx: say("Quote as workbook") };
const LABELS = {
  json: "JSON",
  xml: "UBL XML",
  csv: say("Parts as CSV"),
  odoo: say("For Odoo"),
  erpnext: say("For ERPNext"),
};

/** `fetcher(label, format, style)` makes a button. `others` join the rarer ones. */
export function downloads(fetcher, others = []) {
  const rarer = setup.quote_formats.filter((format) => !Object.hasOwn(FIRST, format));
  const buttons = rarer.map((format) => fetcher(LABELS[format] ?? format, format, "small"));
  return {
    first: Object.entries(FIRST).map(([format, label]) => fetcher(label, format, "")),
    rarer: h("div.row", buttons, others),
  };
}
