// The API's names, as people read them.

import { byId } from "./dom.js";

const LABELS = JSON.parse(byId("labels").textContent);
const FIELDS = new Map(Object.entries(LABELS.fields));
FIELDS.set("base64", { label: "File" }); // the page does the encoding
const CHOICES = new Map(Object.entries({ ...LABELS.choices, true: "Yes", false: "No" }));
const NAME_IN_TEXT = /`([^`]+)`|(?<!['"])\b(?:base64|[a-z0-9]+(?:_[a-z0-9]+)+)\b/g;

function sentenceCase(name) {
  return name.charAt(0).toUpperCase() + name.slice(1).replace(/[-_]/g, " ");
}

export const labelOf = (name) => FIELDS.get(name)?.label ?? sentenceCase(name);
export const labelOfChoice = (name) => CHOICES.get(`${name}`) ?? sentenceCase(`${name}`);
export const withUnit = (title, unit) => (unit ? `${title} (${unit})` : title);
export const trail = (titles) => titles.filter(Boolean).join(" › ");

/** What one item of a list is called: an `EnclosureLayer` is a "Layer". */
export const nounOf = (item) => item.component?.match(/[A-Z][a-z]+$/)?.[0] ?? "Value";

/** A description or a message, with the fields that it names called as the form calls them. */
export function prose(text) {
  const named = (name) => `“${withUnit(labelOf(name), FIELDS.get(name).unit)}”`;
  return text.replace(NAME_IN_TEXT, (found, quoted = found) => {
    if (FIELDS.has(quoted)) return named(quoted);
    if (quoted === found) return found;
    return `“${CHOICES.get(quoted) ?? quoted}”`;
  });
}

/** The unit that ends a description is left out: the form shows it beside the value. */
export function helpOf(schema) {
  return prose((schema.description ?? "").replace(` [${schema["x-unit"]}]`, ""));
}

export const count = (number) => number.toLocaleString("en");

export function duration(seconds) {
  return seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}
