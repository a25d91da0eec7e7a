// Taking a file from the user: chosen, pasted or dropped.

import { button, h } from "../dom.js";
import { toast } from "../feedback.js";
import { carryOver, say } from "../language.js";
import { setup } from "../setup.js";

/** Hands the file to `taken` as {name, data}, with the data in base64. */
export function encode(file, taken) {
  if (file.size > setup.file_bytes) {
    const size = setup.file_bytes / 2 ** 20;
    return toast(say("The page takes files of up to {size} MB. The batch command takes larger ones.", { size }));
  }
  const reader = new FileReader();
  reader.onload = () => taken({ name: file.name, data: reader.result.split("base64,")[1] ?? "" });
  reader.onerror = () => toast(say("{name} cannot be read.", { name: file.name }));
  reader.readAsDataURL(file);
}

export function fileButton(id, label, taken, style) {
  const onchange = () => {
    if (input.files[0]) taken(input.files[0]);
    input.value = "";
  };
  const input = h("input", { id, type: "file", hidden: true, onchange });
  return [button(label, () => input.click(), style), input];
}

const asFile = (text) => new File([text], say("Pasted text.txt"));

const TEXT_FIELD = "request-text";
let typedBefore = carryOver(TEXT_FIELD, () => document.getElementById(TEXT_FIELD)?.value);

/** A field for the text of a request, as a phone pastes nowhere else. What is pasted into it empty is read at once. */
export function pasteField(taken) {
  const onpaste = (event) => {
    const text = event.clipboardData.getData("text/plain");
    if (field.value.trim() || !text.trim()) return;
    event.preventDefault();
    taken(asFile(text));
  };
  const attributes = { id: TEXT_FIELD, rows: 5, "aria-label": say("The text of the request"), onpaste };
  const field = h("textarea", attributes, typedBefore);
  typedBefore = "";
  const read = () => field.value.trim() && taken(asFile(field.value));
  const summary = h("summary", say("Paste its text"));
  return h(
    "details.paste",
    { open: Boolean(field.value) },
    summary,
    field,
    button(say("Read the text"), read, "small"),
  );
}

/** Text or a file that is pasted while `area` is in view, and not into a field, is taken as a file. */
export function acceptPastes(area, taken) {
  document.addEventListener("paste", ({ target, clipboardData }) => {
    if (area.hidden || target.closest?.("input, textarea, dialog")) return;
    // A spreadsheet puts a picture of the cells beside their text.
    const text = clipboardData.getData("text/plain");
    const file = text.trim() ? asFile(text) : clipboardData.files[0];
    if (file) taken(file);
  });
}

/** A file may be dropped anywhere on `area`. */
export function acceptDrops(area, taken) {
  const whenFiles = (handler) => (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    area.classList.toggle("dropping", event.type === "dragover");
    handler?.(event.dataTransfer.files);
  };
  area.ondragover = area.ondragleave = whenFiles();
  area.ondrop = whenFiles((files) => {
    if (files.length === 1) taken(files[0]);
    else toast(say("Drop one file at a time."));
  });
}
