// The address holds each view's state: #/view/place?name=value. It never reaches the server's logs.

import { byId } from "./dom.js";
import { unitSystem } from "./units.js";

// The page's own names have a hyphen, so that no input can have one of them.
const UNITS = "unit-system";
/** The designation that Select shows in place of a selection. */
export const KEPT = "kept-designation";

export function readAddress(hash = location.hash) {
  const [, view, place = "", query = ""] = /^#\/(\w+)(?:\/([^?]*))?(?:\?(.*))?$/s.exec(hash) ?? [];
  const { [UNITS]: units, ...values } = Object.fromEntries(new URLSearchParams(query));
  // The designation of a whole holds both signs, and people type them as they are.
  const escaped = place.replace(/[+&]/g, encodeURIComponent);
  return { view, place: new URLSearchParams(`place=${escaped}`).get("place"), values, units };
}

export function addressOf(view, place = "", values = {}) {
  const query = String(new URLSearchParams({ ...values, ...(unitSystem() === "us" && { [UNITS]: "us" }) }));
  return `#/${view}${place && `/${encodeURIComponent(place)}`}${query && `?${query}`}`;
}

/** With `step`, the browser's Back button undoes the change. */
export function remember(view, place, values, step = false) {
  const link = byId(`link-${view}`);
  link.hash = addressOf(view, place, values);
  if (!link.hasAttribute("aria-current") || link.href === location.href) return;
  replaceAddress(link.href, step);
}

/** Changes the address of the view that is open, without showing it anew. */
export function replaceAddress(address, step = false) {
  try {
    history[step ? "pushState" : "replaceState"](null, "", address);
  } catch {
    location.replace(address); // Safari rations these calls
  }
}
