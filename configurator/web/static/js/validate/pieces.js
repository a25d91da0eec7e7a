// A designation as it was written, cut into its labelled fields and what stands between them.

import { h } from "../dom.js";
import { say } from "../language.js";

/** Nothing where no part of the text was understood or is at fault. */
export function pieces({ text, fields, problems }) {
  const characters = Array.from(text); // the server counts code points
  const strays = problems
    .filter(({ start }) => start != null)
    .map((each) => ({ ...each, label: each.field === "part" ? say("part") : say("not understood"), faulty: true }));
  const stretches = [...fields, ...strays].sort((a, b) => a.start - b.start);
  if (stretches.length === 0) return null;
  const shown = [];
  let done = 0;
  const skipTo = (end) => {
    const between = characters.slice(done, end).join("").trim();
    if (between) shown.push(h("span.between", between));
  };
  for (const { start, end, label, faulty } of stretches) {
    if (start < done || start === end) continue;
    skipTo(start);
    shown.push(
      h(
        `span.piece.${faulty ? "faulty" : ""}`,
        h("b", characters.slice(start, end).join("")),
        h("small", label, faulty && h("span.unseen", " ", say("(faulty)"))),
      ),
    );
    done = end;
  }
  skipTo(characters.length);
  return h("div.split", shown);
}
