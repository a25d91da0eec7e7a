// Talking to the server. Every failure becomes an Error whose message is for the user.

import { inLanguage, say } from "./language.js";
import { askForToken, authorization } from "./token.js";

/** With no body it is a GET. A file is sent as it is, and any other body as JSON. */
async function send(path, body, signal, method = "POST") {
  const content = body && { method, body: body instanceof Blob ? body : JSON.stringify(body) };
  let response;
  try {
    response = await fetch(inLanguage(path), {
      ...content,
      signal,
      headers: { "Content-Type": "application/json", ...authorization() },
    });
  } catch {
    throw new Error(say("The server cannot be reached."));
  }
  if (response.status === 401) {
    await askForToken();
    return send(path, body, signal, method);
  }
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({}));
  const { status } = response;
  const error = new Error(refusal.message ?? say("The server answered with status {status}.", { status }));
  throw Object.assign(error, { input: refusal.input, code: refusal.code, refusal });
}

export const ask = async (path, body, signal) => (await send(path, body, signal)).json();

export const put = async (path, body) => (await send(path, body, undefined, "PUT")).json();

/** The path, with those of the parameters that have a value. */
export function withQuery(path, parameters) {
  const given = Object.entries(parameters).filter(([, value]) => value);
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

export async function download(path, body) {
  const response = await send(path, body);
  const link = document.createElement("a");
  link.download = /filename="(.*)"/.exec(response.headers.get("Content-Disposition"))[1];
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Questions that supersede each other: only the latest is ever answered. */
export class Latest {
  #timer;
  #controller;

  cancel() {
    clearTimeout(this.#timer);
    this.#controller?.abort();
  }

  ask(path, body, { delay = 0, answered, failed }) {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    const unlessSuperseded = (handler) => (outcome) => signal.aborted || handler(outcome);
    const start = () => ask(path, body, signal).then(unlessSuperseded(answered)).catch(unlessSuperseded(failed));
    this.#timer = setTimeout(start, delay);
  }
}
