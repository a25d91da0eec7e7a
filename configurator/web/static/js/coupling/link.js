// The way to a coupling's own page.

import { addressOf } from "../address.js";
import { h } from "../dom.js";
import { shortened } from "../words.js";

export const couplingAddress = (designation) => addressOf("coupling", designation);

export const couplingLink = (designation, text = shortened(designation)) =>
  h("a", { href: couplingAddress(designation) }, text);
