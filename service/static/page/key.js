// The API key, kept until the tab is closed.

import { byId } from "./dom.js";

const STORED_AS = "hearthcalc-api-key";
const dialog = byId("key-dialog");
const input = byId("key");
let key = "";

export const apiKey = () => key;

function keep(value) {
  key = value;
  byId("open-key").textContent = key ? "API key ✓" : "API key";
}

/** A browser that blocks site data throws at any use of it. The key then lasts until a reload. */
function withStorage(action) {
  try {
    return action(sessionStorage);
  } catch {
    return null;
  }
}

/** Resolves to whether a key was entered. */
export function askForKey(reason = "") {
  byId("key-reason").textContent = reason;
  input.value = key;
  dialog.returnValue = "";
  dialog.showModal();
  input.select();
  return new Promise((resolve) => {
    dialog.onclose = () => resolve(dialog.returnValue === "save" && key !== "");
  });
}

keep(withStorage((storage) => storage.getItem(STORED_AS)) ?? "");
byId("open-key").addEventListener("click", () => askForKey());
byId("close-key").addEventListener("click", () => dialog.close());
dialog.addEventListener("submit", () => {
  keep(input.value.trim());
  withStorage((storage) => storage.setItem(STORED_AS, key));
});
