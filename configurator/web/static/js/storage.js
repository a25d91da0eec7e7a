// What the browser keeps. It may refuse: in a private window, or when it is full.

export function recall(key, area = "localStorage") {
  try {
    return JSON.parse(window[area].getItem(`configurator.${key}`));
  } catch {
    return null;
  }
}

/** False if it was not kept. */
export function keep(key, value, area = "localStorage") {
  try {
    window[area].setItem(`configurator.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
