// Validate: a pasted list of designations as customers write them, with their quantities.

import { addressOf, remember } from "./address.js";
import { button, byId, check, emptyState, fill, h, segments } from "./dom.js";
import { dutyTags } from "./duty.js";
import { announce, failure, setPending, toast } from "./feedback.js";
import { say, sayCount } from "./language.js";
import { NOT_KEPT, isKept, saveDraft, withPasted } from "./quote/draft.js";
import { forThePage } from "./quote/reading.js";
import { withRemedy } from "./quote/remedies.js";
import { isGood, tally } from "./quote/verdict.js";
import { currentDuty } from "./select/view.js";
import { Latest } from "./server.js";
import { Clicks } from "./validate/clicks.js";
import { asEntries } from "./validate/parts.js";
import { verdictTable } from "./validate/table.js";

const TYPING_PAUSE = 200;
const KINDS = {
  designations: [
    say("Designations"),
    say("One on each line, just as the customer wrote it. Or the cells of a spreadsheet, with their quantities."),
  ],
  parts: [
    say("Lists of parts"),
    say("One list on each line, with commas between its parts: [count x]number:size[:variant]."),
  ],
};

export class ValidateView {
  #latest = new Latest();
  /** The key of the row that gets the focus back when the table is drawn anew. */
  #focused;

  constructor(root) {
    const attributes = {
      id: "texts",
      rows: 8,
      wrap: "off",
      spellcheck: "false",
      autocapitalize: "off",
      "aria-describedby": "texts-help",
    };
    this.box = h("textarea", { ...attributes, oninput: () => this.#ask(TYPING_PAUSE) });
    this.label = h("label", { for: "texts" });
    this.help = h("p.field-note", { id: "texts-help" });
    const kinds = [
      ["designations", say("Designations")],
      ["parts", say("Parts")],
    ];
    this.kinds = segments("kind", say("What to check"), kinds, (kind) => {
      this.kind = kind;
      this.#ask();
    });
    this.dutyPlace = h("div.stack");
    this.dutyButton = button("", () => this.#toggleDuty(), "small");
    this.notice = h("div.stack.added-notice", { tabindex: -1 });
    this.verdicts = h("div.stack");
    this.region = h("section.result.stack", { "aria-label": say("Verdicts") }, this.notice, this.verdicts);
    const form = h(
      "div.card.stack.validate-form",
      this.kinds,
      h("div.field", this.label, this.box, this.help),
      h("h2", say("Duty")),
      this.dutyPlace,
      this.dutyButton,
    );
    root.append(h("div.workspace", form, this.region));
  }

  show({ place, values: { "to-check": text = "", "line-clicks": clicks, ...duty } }) {
    Object.assign(this, { duty, clicks: new Clicks(clicks), kind: place === "parts" ? "parts" : "designations" });
    this.box.value = text;
    this.#ask();
  }

  redraw() {
    if (this.kind) this.#ask();
  }

  get #hasDuty() {
    return Object.keys(this.duty).length > 0;
  }

  #toggleDuty() {
    this.duty = this.#hasDuty ? {} : currentDuty;
    this.#ask();
  }

  #showForm() {
    check(this.kinds, this.kind);
    [this.label.textContent, this.help.textContent] = KINDS[this.kind];
    const none = h("p.muted", say("None: only whether it exists is checked."));
    fill(this.dutyPlace, this.#hasDuty ? dutyTags(this.duty) : none);
    this.dutyButton.textContent = this.#hasDuty ? say("Drop the duty") : say("Use the duty from Select");
    this.dutyButton.disabled = !this.#hasDuty && Object.keys(currentDuty).length === 0;
  }

  #ask(delay, step) {
    const [text, areParts] = [this.box.value, this.kind === "parts"];
    this.clicks.keepFor(areParts ? "" : text);
    const held = Object.entries({ "to-check": text, "line-clicks": this.clicks.text }).filter(([, value]) => value);
    remember("validate", areParts ? "parts" : "", { ...Object.fromEntries(held), ...this.duty }, step);
    this.#showForm();
    fill(this.notice);
    if (!text.trim()) {
      this.#latest.cancel();
      const help = say("Paste one line or many. Each gets its own verdict.");
      return this.#present(emptyState(say("Nothing to check yet"), help));
    }
    setPending(this.verdicts, true);
    const failed = (error) => this.#present(failure({ message: forThePage(error.message) }, () => this.#ask()));
    if (areParts) return this.#askAboutParts(text, { delay, failed });
    const pasted = { text, inputs: this.duty, updates: this.clicks.updates, confirmed: this.clicks.confirmed };
    this.#latest.ask("page/list", pasted, { delay, failed, answered: (answer) => this.#showAnswer(answer) });
  }

  #askAboutParts(text, handling) {
    const lines = text
      .split("\n")
      .map((written, index) => ({ written, number: index + 1 }))
      .filter(({ written }) => written.trim());
    const asked = { texts: lines.map(({ written }) => written), inputs: this.duty };
    const answered = (reply) => this.#showAnswer(asEntries(lines, reply, this.duty));
    this.#latest.ask("page/verdicts", asked, { ...handling, answered });
  }

  #showAnswer(answer) {
    const actions = {
      add: (entries) => this.#add(entries),
      take: (row, remedy) => this.#take(row, remedy),
      undoUpdate: (row) => this.#click(row, { update: null }),
      undoWord: (row, word) => this.#click(row, { confirmed: row.confirmed.filter((each) => each !== word) }),
    };
    this.#present(verdictTable(answer, actions));
    announce(tally(answer.entries.map(({ row }) => row)));
    byId(`pasted-${this.#focused}`)?.focus({ preventScroll: true });
    this.#focused = null;
  }

  #present(...content) {
    fill(this.verdicts, content);
    setPending(this.verdicts, false);
  }

  /** A suggestion is written into the list itself, where the list holds the words that it replaces. */
  #take(row, remedy) {
    const lines = this.box.value.split("\n");
    const index = Number(row.key) - 1;
    const [before, after, ...more] = lines[index].split(row.text);
    const standsOnce = Boolean(row.text) && after != null && more.length === 0;
    if (remedy.kind !== "suggestion" || row.update || !standsOnce) return this.#click(row, withRemedy(row, remedy));
    this.box.value = lines.with(index, before + remedy.update.text + after).join("\n");
    this.#click(row, { confirmed: row.confirmed });
  }

  #click(row, change) {
    this.clicks.set(row.key, this.box.value, change);
    this.#focused = row.key;
    this.#ask(0, true);
  }

  #add(entries) {
    saveDraft(withPasted(entries));
    const held = entries.filter(({ row }) => !isGood(row)).length;
    const told = [
      sayCount("{count} line was added to the quote.", "{count} lines were added to the quote.", entries.length),
      held > 0 && sayCount("{count} is held back there.", "{count} are held back there.", held),
      !isKept && NOT_KEPT,
    ];
    const onward = h("a.button.small", { href: addressOf("quote") }, say("Go to the quote"));
    fill(this.notice, h("div.note", { role: "status" }, h("p", told.filter(Boolean).join(" ")), onward));
    if (entries.length > 1) this.notice.focus();
    else toast(told.filter(Boolean).join(" "));
  }
}
