// An assembly's dimensions and ratings.

import { facts } from "../calculation.js";
import { h } from "../dom.js";
import { figure } from "../units.js";
import { figureName } from "../words.js";

const LENGTHS = ["µm", "mm", "cm", "m", "in", "ft"];

/** The names of its figures, in two groups. A count or a thread has no unit, and goes with the dimensions. */
export function dimensionsAndRatings({ properties, units }) {
  const isDimension = (name) => !units[name] || LENGTHS.includes(units[name]);
  const names = Object.keys(properties);
  return { dimensions: names.filter(isDimension), ratings: names.filter((name) => !isDimension(name)) };
}

export function figureGrid({ properties, units, family }, names = Object.keys(properties)) {
  const fact = (name) => [figureName(name, family), figure(properties[name], units[name])];
  return h("div.figure-grid", facts(names.map(fact)));
}
