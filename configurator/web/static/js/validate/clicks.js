// What clicks have made of the lines of a pasted list. Each holds only while its line stands as it was written.

export class Clicks {
  /** By the number of the line: {written, update, confirmed}. */
  #byLine = {};

  /** `text` is what the address holds. One that was damaged there holds nothing. */
  constructor(text = "{}") {
    try {
      this.#byLine = { ...JSON.parse(text) };
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }

  get text() {
    return Object.keys(this.#byLine).length > 0 ? JSON.stringify(this.#byLine) : "";
  }

  get updates() {
    return this.#all("update");
  }

  get confirmed() {
    return this.#all("confirmed");
  }

  #all(name) {
    const pairs = Object.entries(this.#byLine).map(([number, own]) => [number, own[name]]);
    return Object.fromEntries(pairs.filter(([, value]) => value));
  }

  /** `change` gives the line's `update`, its `confirmed` words, or both. */
  set(number, list, change) {
    this.#byLine[number] = { ...this.#byLine[number], ...change, written: list.split("\n")[number - 1] };
  }

  /** Forgets those of the lines that are no longer in their place in the list, and those that hold nothing. */
  keepFor(list) {
    const lines = list.split("\n");
    for (const [number, own] of Object.entries(this.#byLine)) {
      const holdsAnything = Boolean(own?.update) || own?.confirmed?.length > 0;
      if (!holdsAnything || own.written !== lines[number - 1]) delete this.#byLine[number];
    }
  }
}
