// The fields of a saved quote, in words.

import { say } from "../language.js";
import { capital, inputLabel } from "../words.js";

/** By the whole path, where the last name alone would mean several things. */
const BY_PATH = {
  "totals.discount": say("Discount amount"),
  "totals.tax": say("Tax amount"),
  "settings.discount": say("Order discount, %"),
  "settings.tax": say("Tax, %"),
  "asked.text": say("Asked for"),
  "terms.discount": say("Line discount, %"),
  discount: say("Whole discount, %"),
  rules_fingerprint: say("Rules"),
  prices_fingerprint: say("Price list"),
};

const BY_NAME = {
  alternative_to: say("Alternative to"),
  amount: say("Amount"),
  article: say("Article number"),
  currency: say("Currency"),
  "customer.address": say("Customer's address"),
  "customer.contact": say("Customer's contact"),
  "customer.name": say("Customer"),
  date: say("Date"),
  description: say("Description"),
  designation: say("Designation"),
  fault: say("Held back"),
  footer: say("Footer"),
  freight: say("Freight"),
  is_description: say("Read as a description"),
  language: say("Language of the quote"),
  lead_time: say("Lead time"),
  locale: say("Number and date format"),
  logo: say("Logo"),
  manual_price: say("Manual price"),
  minimize: say("Goal"),
  net: say("Net"),
  notes: say("Notes"),
  number: say("Number"),
  optional: say("Optional"),
  packing: say("Packing"),
  part: say("Spare part"),
  partial: say("Partial total"),
  price: say("Price for one"),
  quantity: say("Quantity"),
  reference: say("Reference"),
  remarks: say("Remarks"),
  round_to: say("Round the total to"),
  rounding: say("Rounding"),
  "seller.address": say("Seller's address"),
  "seller.contact": say("Seller's contact"),
  "seller.name": say("Seller"),
  status: say("Status"),
  subtotal: say("Subtotal"),
  tax_name: say("Name of the tax"),
  terms: say("Terms"),
  total: say("Total"),
  unit: say("Unit"),
  unit_price: say("Unit price"),
  valid_days: say("Valid for, days"),
  valid_until: say("Valid until"),
};

/** `path` is as in "settings.customer.name". The items of a list end in their number. */
export function fieldLabel(path) {
  if (Object.hasOwn(BY_PATH, path)) return BY_PATH[path];
  if (path.startsWith("asked.inputs.")) return capital(inputLabel(path.replace("asked.inputs.", "")));
  const name = path.replace(/^(settings|totals|terms|asked)\./, "").replace(/\.\d+$/, "");
  return BY_NAME[name] ?? capital(name.replaceAll(/[._]/g, " "));
}
