// Validate: designations as customers write them, one on each line.

import { remember } from "./address.js";
import { advice, checks, summary, warnings } from "./calculation.js";
import { button, check, disclosure, emptyState, fill, h, list, segments } from "./dom.js";
import { dutyTags } from "./duty.js";
import { announce, copyButton, downloadButton, failure, setPending } from "./feedback.js";
import { addToQuoteButton } from "./quote/draft.js";
import { currentDuty } from "./select/view.js";
import { Latest } from "./server.js";
import { badge, sentence, statusText, tone } from "./words.js";

const TYPING_PAUSE = 200;
const KINDS = {
  designations: ["Designations", "One on each line, just as the customer wrote it."],
  parts: ["Lists of parts", "One list on each line, with commas between its parts: [count x]number:size[:variant]."],
};

export class ValidateView {
  #latest = new Latest();

  constructor(root) {
    const attributes = {
      id: "texts",
      rows: 6,
      spellcheck: "false",
      autocapitalize: "off",
      "aria-describedby": "texts-help",
    };
    this.box = h("textarea", { ...attributes, oninput: () => this.#ask(TYPING_PAUSE) });
    this.label = h("label", { for: "texts" });
    this.help = h("p.field-note", { id: "texts-help" });
    this.kinds = segments(
      "kind",
      "What to check",
      [
        ["designations", "Designations"],
        ["parts", "Parts"],
      ],
      (kind) => {
        this.kind = kind;
        this.#ask();
      },
    );
    this.dutyPlace = h("div.stack");
    this.dutyButton = button("", () => this.#toggleDuty(), "small");
    this.verdicts = h("div.stack");
    this.region = h("section.result", { "aria-label": "Verdicts", tabindex: -1 }, this.verdicts);
    const form = h(
      "div.card.stack.validate-form",
      this.kinds,
      h("div.field", this.label, this.box, this.help),
      h("h2", "Duty"),
      this.dutyPlace,
      this.dutyButton,
    );
    root.append(h("div.workspace", form, this.region));
  }

  show({ place, values: { "to-check": text = "", ...duty } }) {
    Object.assign(this, { duty, kind: place === "parts" ? "parts" : "designations" });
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
    fill(
      this.dutyPlace,
      this.#hasDuty ? dutyTags(this.duty) : h("p.muted", "None: only whether it exists is checked."),
    );
    this.dutyButton.textContent = this.#hasDuty ? "Drop the duty" : "Use the duty from Select";
    this.dutyButton.disabled = !this.#hasDuty && Object.keys(currentDuty).length === 0;
  }

  #ask(delay, step) {
    const [text, parts] = [this.box.value, this.kind === "parts"];
    remember("validate", parts ? "parts" : "", { ...(text && { "to-check": text }), ...this.duty }, step);
    this.#showForm();
    const lines = text
      .split("\n")
      .map((text, index) => ({ text, index }))
      .filter((line) => line.text.trim());
    if (lines.length === 0) {
      this.#latest.cancel();
      return this.#present(emptyState("Nothing to check yet", "Paste one line or many. Each gets its own verdict."));
    }
    setPending(this.verdicts, true);
    this.#latest.ask(
      "page/verdicts",
      { texts: lines.map((line) => line.text), inputs: this.duty, parts },
      {
        delay,
        answered: ({ verdicts }) =>
          this.#present(
            tally(verdicts),
            verdicts.map((each, i) => this.#verdict(each, lines[i])),
          ),
        failed: (error) => this.#present(failure(error, () => this.#ask())),
      },
    );
  }

  #present(...content) {
    fill(this.verdicts, content);
    setPending(this.verdicts, false);
  }

  #replace(index, text) {
    this.box.value = this.box.value.split("\n").with(index, text).join("\n");
    this.region.focus({ preventScroll: true });
    this.#ask(0, true);
  }

  #verdict({ validation, error }, line) {
    if (error) return h("article.card.stack.verdict.bad", title(line.text, "error"), h("p", sentence(error)));
    const { status, designation, assembly, problems, suggestions, message } = validation;
    const suggestion = (text) =>
      this.kind === "parts" ? h("b", text) : button(text, () => this.#replace(line.index, text), "chip");
    const findings = problems.map((problem) => problem.message);
    if (findings.length === 0 && message) findings.push(message);
    return h(
      `article.card.stack.verdict.${tone(status)}`,
      title(designation ?? line.text, status, assembly),
      (validation.fields.length > 0 || problems.some((problem) => problem.start != null)) && split(validation),
      findings.length > 0 && list(findings.map(sentence)),
      suggestions.length > 0 && h("div.row", h("span.muted", "Suggestions"), suggestions.map(suggestion)),
      warnings(validation),
      advice(validation),
      validation.checks.length > 0 && disclosure(`checks ${line.index}`, "Checks", checks(validation)),
      status === "valid" &&
        h(
          "div.row",
          copyButton("Copy", "designation", () => designation),
          addToQuoteButton(designation, this.duty, "small"),
          downloadButton("Data sheet", "api/v1/datasheet", () => ({ ...this.duty, designation }), "small"),
        ),
    );
  }
}

const title = (text, status, assembly) =>
  h(
    "div.card-head",
    h("div.row", h("h2.verdict-title", text), badge(status)),
    assembly &&
      h(
        "p.muted.small",
        assembly.title,
        summary(assembly).map(([name, figure]) => [" · ", name, " ", figure]),
      ),
  );

function tally(verdicts) {
  const counts = new Map();
  for (const { validation } of verdicts) {
    const status = validation?.status ?? "error";
    counts.set(status, (counts.get(status) ?? 0) + 1);
  }
  const texts = [...counts].map(([status, number]) => [tone(status), `${number} ${statusText(status).toLowerCase()}`]);
  announce(texts.map(([, text]) => text).join(", "));
  return (
    verdicts.length > 1 &&
    h(
      "div.row",
      texts.map(([style, text]) => h(`span.badge.${style}`, text)),
    )
  );
}

/** The text as it was written, cut into its labelled fields and what stands between them. */
function split({ text, fields, problems }) {
  const characters = Array.from(text); // the server counts code points
  const strays = problems
    .filter(({ start }) => start != null)
    .map((each) => ({ ...each, label: each.field ?? "not understood", faulty: true }));
  const pieces = [];
  let done = 0;
  const skipTo = (end) => {
    const between = characters.slice(done, end).join("").trim();
    if (between) pieces.push(h("span.between", between));
  };
  for (const { start, end, label, faulty } of [...fields, ...strays].sort((a, b) => a.start - b.start)) {
    if (start < done || start === end) continue;
    skipTo(start);
    pieces.push(
      h(
        `span.piece.${faulty ? "faulty" : ""}`,
        h("b", characters.slice(start, end).join("")),
        h("small", label, faulty && h("span.unseen", " (faulty)")),
      ),
    );
    done = end;
  }
  skipTo(characters.length);
  return h("div.split", pieces);
}
