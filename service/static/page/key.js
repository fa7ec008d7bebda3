// The API key, kept until the tab is closed.

import { byId } from "./dom.js";
import { withStorage } from "./storage.js";
import { say } from "./words.js";

const STORED_AS = "hearthcalc-api-key";
const dialog = byId("key-dialog");
const input = byId("key");
let key = "";

export const apiKey = () => key;

function keep(value) {
  key = value;
  byId("open-key").textContent = say("API key") + (key ? " ✓" : "");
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

keep(withStorage("sessionStorage", (storage) => storage.getItem(STORED_AS)) ?? "");
byId("open-key").addEventListener("click", () => askForKey());
byId("close-key").addEventListener("click", () => dialog.close());
dialog.addEventListener("submit", () => {
  keep(input.value.trim());
  withStorage("sessionStorage", (storage) => storage.setItem(STORED_AS, key));
});
