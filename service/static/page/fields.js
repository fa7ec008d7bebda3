// One control for one value. Each is a node of the form: see form.js.

import { kindOf } from "./catalogue.js";
import { el, newId } from "./dom.js";
import { filePicker } from "./files.js";
import { helpOf, labelOfChoice } from "./words.js";

export const FILE_FIELD = "base64"; // where the API takes a file's content
const LONGEST_LINE = 2000;
const PLAIN_NUMBER = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i;

export const optionsOf = (schema) => schema.enum ?? [true, false];

function textBox(schema, value) {
  const options = { type: "text", autocapitalize: "off", spellcheck: "false" };
  return el("input", { ...options, value, placeholder: schema.default });
}

function text(schema, value) {
  const control = textBox(schema, value);
  return { control, read: () => control.value.trim() || undefined };
}

function longText(_schema, value) {
  const control = el("textarea", { rows: 6, wrap: "off", spellcheck: "false" }, value);
  return { control, read: () => control.value || undefined };
}

/** All but a plain number goes as typed: the service reads "8 in" and "0,6", or says why not. */
function asNumber(typed) {
  return PLAIN_NUMBER.test(typed) && Number.isFinite(+typed) ? +typed : typed;
}

/** A list too long for a box each, such as a year's hours, is pasted from a column. */
function column(_schema, value) {
  const control = el("textarea", { rows: 6, placeholder: "One value a line" }, value?.join("\n"));
  const lines = () => control.value.trim().split("\n");
  const read = () => (control.value.trim() ? lines().map((one) => asNumber(one.trim())) : undefined);
  return { control, read };
}

function number(schema, value) {
  const control = textBox(schema, value);
  const unit = el("span", { class: "unit", "aria-hidden": "true" }, schema["x-unit"]);
  const hideUnitIfTyped = () => {
    unit.hidden = /\d.*[a-df-z°%"'″]/i.test(control.value);
  };
  control.addEventListener("input", hideUnitIfTyped);
  hideUnitIfTyped();
  const read = () => (control.value.trim() ? asNumber(control.value.trim()) : undefined);
  return { control, read, box: el("div", { class: "with-unit" }, control, unit) };
}

function choice(schema, value) {
  const options = optionsOf(schema);
  const blank = "default" in schema ? `${labelOfChoice(schema.default)} (default)` : "—";
  const option = (one) =>
    el("option", { value: `${one}`, selected: one === value }, labelOfChoice(one));
  const control = el("select", {}, el("option", { value: "" }, blank), options.map(option));
  return { control, read: () => options[control.selectedIndex - 1] };
}

/** For a shape that the schema leaves open. What is not JSON goes as text, and is refused. */
function freeJson(_schema, value) {
  const options = { rows: 4, spellcheck: "false", placeholder: "JSON" };
  const control = el("textarea", options, JSON.stringify(value, null, 2));
  const read = () => {
    try {
      return JSON.parse(control.value);
    } catch {
      return control.value.trim() || undefined;
    }
  };
  return { control, read };
}

const CONTROLS = {
  text,
  longText,
  number,
  choice,
  flag: choice,
  file: filePicker,
  list: column,
  json: freeJson,
};

function controlKind(schema, name) {
  if (name === FILE_FIELD) return "file";
  return schema.maxLength > LONGEST_LINE ? "longText" : kindOf(schema);
}

export function field(schema, { name, title, value, required }) {
  const kind = controlKind(schema, name);
  const { control, read, box = control } = CONTROLS[kind](schema, value);
  const meaning = kind === "file" ? "The file as you saved it." : helpOf(schema);
  const help = el("p", { class: "help", id: newId() }, meaning !== `${title}.` && meaning);
  const faults = el("div", { class: "faults", id: newId() });
  const caption = el("span", {}, title);
  const unit = schema["x-unit"] && el("span", { class: "unseen" }, ` (${schema["x-unit"]})`);
  control.id = newId();
  control.setAttribute("aria-describedby", `${faults.id} ${help.id}`);
  control.setAttribute("aria-required", Boolean(required));
  const label = el("label", { for: control.id }, caption, unit);
  const isWide = kind === "file" || control.matches("textarea");
  const element = el("div", { class: isWide ? "field wide" : "field" }, label, box, faults, help);
  return { element, schema, caption, control, faults, read, parts: () => [] };
}
