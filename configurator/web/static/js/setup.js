// What the server's rule files declare. It is loaded before any view is drawn.

import { ask } from "./server.js";

export const setup = {};

export async function loadSetup() {
  Object.assign(setup, await ask("page/setup"));
}

export const familyOf = (id) => setup.families.find((family) => family.id === id);

/** The input of that name: in the product line of a family, if one is named, or else in any. */
export function declared(name, familyId) {
  const lines = [setup.lines[familyOf(familyId)?.line] ?? {}, ...Object.values(setup.lines)];
  return lines.find((line) => Object.hasOwn(line, name))?.[name];
}

export const familyTitle = (id) => familyOf(id)?.title ?? id;
