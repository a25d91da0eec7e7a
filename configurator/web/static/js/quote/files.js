// Taking a file from the user, into a form that the draft can hold.

import { button, h } from "../dom.js";
import { toast } from "../feedback.js";
import { setup } from "../setup.js";

function encode(file, taken) {
  if (file.size > setup.file_bytes) {
    return toast(
      `The page takes files of up to ${setup.file_bytes / 2 ** 20} MB. The batch command takes larger ones.`,
    );
  }
  const reader = new FileReader();
  reader.onload = () => taken({ name: file.name, data: reader.result.split("base64,")[1] ?? "" });
  reader.onerror = () => toast(`${file.name} cannot be read.`);
  reader.readAsDataURL(file);
}

export function fileButton(id, label, taken, style) {
  const onchange = () => {
    if (input.files[0]) encode(input.files[0], taken);
    input.value = "";
  };
  const input = h("input", { id, type: "file", hidden: true, onchange });
  return [button(label, () => input.click(), style), input];
}

/** Text or a file that is pasted while `area` is in view, and not into a field, is taken as a file. */
export function acceptPastes(area, taken) {
  document.addEventListener("paste", ({ target, clipboardData }) => {
    if (area.hidden || target.closest?.("input, textarea")) return;
    // A spreadsheet puts a picture of the cells beside their text.
    const text = clipboardData.getData("text/plain");
    const file = text.trim() ? new File([text], "Pasted text.txt") : clipboardData.files[0];
    if (file) encode(file, taken);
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
  area.ondrop = whenFiles((files) =>
    files.length === 1 ? encode(files[0], taken) : toast("Drop one file at a time."),
  );
}
