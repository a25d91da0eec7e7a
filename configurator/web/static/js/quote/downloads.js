// The buttons that fetch a quote as a file.

import { h } from "../dom.js";
import { setup } from "../setup.js";

const FIRST = { pdf: "Quote as PDF", xlsx: "Quote as workbook" };
const LABELS = { json: "JSON", xml: "UBL XML", csv: "Parts as CSV", odoo: "For Odoo", erpnext: "For ERPNext" };

/** `fetcher(label, format, style)` makes a button. `others` join the rarer ones. */
export function downloads(fetcher, others = []) {
  const rarer = setup.quote_formats.filter((format) => !Object.hasOwn(FIRST, format));
  const buttons = rarer.map((format) => fetcher(LABELS[format] ?? format, format, "small"));
  return {
    first: Object.entries(FIRST).map(([format, label]) => fetcher(label, format, "")),
    rarer: h("div.row", buttons, others),
  };
}
