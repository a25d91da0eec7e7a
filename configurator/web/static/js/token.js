// The API token, asked for when the server wants one.

import { byId } from "./dom.js";
import { say } from "./language.js";
import { keep, recall } from "./storage.js";

let token = recall("token", "sessionStorage") ?? recall("token");
let asking = null;

export const authorization = () => (token ? { Authorization: `Bearer ${token}` } : {});

export function askForToken() {
  asking ??= new Promise((resolve) => {
    const dialog = byId("token-dialog");
    byId("token-error").textContent = token ? say("The server refused that token.") : "";
    dialog.onclose = () => {
      if (!byId("token").value || !byId("token").checkValidity()) return dialog.showModal();
      token = byId("token").value.trim();
      byId("token").value = "";
      keep("token", token, "sessionStorage");
      keep("token", byId("token-remember").checked ? token : null);
      asking = null;
      resolve();
    };
    dialog.showModal();
  });
  return asking;
}
