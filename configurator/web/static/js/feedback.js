// Telling the user what happened.

import { button, byId, fill, h } from "./dom.js";
import { say } from "./language.js";
import { download } from "./server.js";
import { sentence } from "./words.js";

let timer;

export function toast(text) {
  byId("toast").textContent = text;
  clearTimeout(timer);
  timer = setTimeout(() => fill(byId("toast")), 3000 + 50 * text.length);
}

/** For screen readers only. */
export const announce = (text) => fill(byId("announcer"), text);

export const failure = (error, retry) =>
  h(
    "div.note.bad",
    { role: "alert" },
    h("p", sentence(error.message)),
    retry && button(say("Try again"), retry, "small"),
  );

/** While it waits for an answer, what it holds can be neither read nor used. */
export function setPending(element, pending) {
  element.classList.toggle("pending", pending);
  element.inert = pending;
  element.setAttribute("aria-busy", pending);
}

async function copy(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // Over plain HTTP, beyond localhost, only the old way is open.
  const [focused, holder] = [document.activeElement, h("textarea.unseen", text)];
  focused.after(holder);
  holder.select();
  const copied = document.execCommand("copy");
  holder.remove();
  focused.focus();
  if (!copied) throw new Error("refused");
}

/** `what` names the text, as in say("designation"). */
export function copyButton(label, what, text, style = "small") {
  const copied = () => toast(say("Copied the {what}.", { what }));
  const refused = () => toast(say("The browser does not allow copying."));
  const attributes = { "aria-label": say("Copy {what}", { what }) };
  return button(label, () => copy(text()).then(copied, refused), style, attributes);
}

/** A button for a job that takes a while. A second click does not start it again. */
export function jobButton(label, job, failed, style = "") {
  const onclick = async ({ currentTarget }) => {
    if (currentTarget.ariaBusy === "true") return;
    currentTarget.ariaBusy = "true";
    await job().catch(failed);
    currentTarget.ariaBusy = "false";
  };
  return button(label, onclick, style);
}

export function downloadButton(label, path, body, style = "", failed = (error) => toast(sentence(error.message))) {
  return jobButton(label, () => download(path, body()), failed, style);
}
