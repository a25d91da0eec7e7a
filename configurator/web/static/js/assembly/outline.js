// An assembly's drawing, and which part goes on which side.

import { facts } from "../calculation.js";
import { h } from "../dom.js";
import { say } from "../language.js";
import { shortened } from "../words.js";

const SIDES = new Map([
  ["drive", say("Drive side")],
  ["driven", say("Driven side")],
]);

// As an image, nothing in a drawing can run.
export const picture = (svg, alt) => h("img.drawing", { alt, src: `data:image/svg+xml,${encodeURIComponent(svg)}` });

export const outlinePicture = (svg, { designation }) =>
  svg && picture(svg, say("Outline of {designation}", { designation: shortened(designation) }));

export function mountingFacts({ mounting }) {
  const fact = ({ side, part, text }) => [
    SIDES.get(side) ?? say("Side: {side}", { side }),
    part ? say("Part {part}: {text}", { part, text }) : text,
  ];
  return mounting.length > 0 && facts(mounting.map(fact));
}
