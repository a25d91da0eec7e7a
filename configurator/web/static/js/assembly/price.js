// An assembly's list price.

import { h } from "../dom.js";
import { say } from "../language.js";
import { draft } from "../quote/draft.js";
import { sentence } from "../words.js";

/** The price list that was chosen under Quote, which takes the place of the server's. */
export const chosenPrices = () => draft.prices;

export const priceText = (amount) => amount ?? say("On request");

/** A term and its text for a list of facts. With no price list there is none. */
export function priceFact(price, namesSource = true) {
  if (!price) return null;
  const share = ([name, amount]) => h("small.meaning", `${name}: ${priceText(amount)}`);
  const isOfWhole = Object.keys(price.components).length > 0;
  const shares = (price.amount || isOfWhole) && price.shares.map(share);
  const source = namesSource && chosenPrices() && h("small.meaning", chosenPrices().name);
  return [say("List price"), [h("span.price", priceText(price.amount)), shares, source]];
}

export const priceProblem = (problem) => problem && h("p.note.doubt", sentence(problem));
