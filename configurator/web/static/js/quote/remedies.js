// The clicks that set a held line free, and those that take such a click back. quoting/draft_remedies.py finds them.

import { button, h } from "../dom.js";
import { say } from "../language.js";
import { plain } from "../words.js";

/** The row's `update` or its `confirmed` words, as they are once the remedy is taken. */
export function withRemedy(row, { kind, name, update }) {
  if (kind === "word") return { confirmed: [...row.confirmed, name] };
  const given = Object.entries(update).filter(([, value]) => value != null);
  return { update: { ...row.update, ...Object.fromEntries(given) } };
}

function labelOf({ kind, name, drops }) {
  if (kind === "word") return say("“{word}” is harmless", { word: name });
  if (kind === "spare") return say("Order only the spare {part}", { part: name });
  if (drops.length === 0) return plain(name);
  return say("{designation}, without “{words}”", { designation: name, words: drops.join(", ") });
}

/** A button for each remedy. `take` gets the one that is chosen. */
export function remedies(row, { take }) {
  const chips = (kinds) =>
    row.remedies
      .filter(({ kind }) => kinds.includes(kind))
      .map((remedy) => button(labelOf(remedy), () => take(remedy), `chip.${remedy.kind}`));
  const suggestions = chips(["suggestion", "repair"]);
  const others = chips(["spare", "word"]);
  if (row.remedies.length === 0) {
    // Taking one would change what the other words mean, so that is left to the user.
    const untaken = row.line.suggestions.filter((text) => text !== row.named);
    suggestions.push(...untaken.map((text) => h("b.small", plain(text))));
  }
  return [
    suggestions.length > 0 && h("div.row.remedies", h("span.muted.small", say("Suggestions")), suggestions),
    others.length > 0 && h("div.row.remedies", others),
  ];
}

/** What clicks have made of the row, each with the button that undoes it. */
export function settled(row, { undoUpdate, undoWord }) {
  const item = (told, undo) => {
    const label = say("Undo: {what}", { what: told });
    return h("li", h("span", told), button(say("Undo"), undo, "quiet.small", { "aria-label": label }));
  };
  const items = row.confirmed.map((word) =>
    item(say("“{word}” is confirmed as harmless.", { word }), () => undoWord(word)),
  );
  if (row.update) items.push(item(say("The line was changed from what was asked for."), undoUpdate));
  return items.length > 0 && h("ul.settled", items);
}
