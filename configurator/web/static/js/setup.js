// What the server's rule files declare. It is loaded before any view is drawn.

import { ask } from "./server.js";

export const setup = {};

export async function loadSetup() {
  Object.assign(setup, await ask("page/setup"));
}

/** The input of that name in any product line. */
export const declared = (name) => Object.values(setup.lines).find((line) => Object.hasOwn(line, name))?.[name];

export const familyTitle = (id) => setup.families.find((family) => family.id === id)?.title ?? id;
