// One thing that a study varies: a number over a range or a list, or a choice over its options.

import { kindOf, schemaAt } from "./catalogue.js";
import { announceEdit, button, checkbox, el, focusWithin, newId, ticked } from "./dom.js";
import { field, isScalar, optionsOf } from "./fields.js";
import { walk } from "./form.js";
import { asNumber, asTyped } from "./numbers.js";
import { isObject, withoutBlanks } from "./values.js";
import { labelOfChoice, say, titleOfPath, withUnit } from "./words.js";

const STEPS = 11;
const BETWEEN_VALUES = /\s*;\s*|,\s+/; // a comma alone may be a decimal mark

const isWhole = (schema) => [schema.type].flat().includes("integer");

/** A first range to try: a quarter either side of the value, within the field's bounds. */
function rangeAround(part, isGrid) {
  const { minimum = -Infinity, maximum = Infinity } = part.schema;
  const value = part.read() ?? part.schema.default;
  if (typeof value !== "number" || value === 0) return { from: value, ...(isGrid && { count: STEPS }) };
  const round = (end) => (isWhole(part.schema) ? Math.round(end) : +end.toPrecision(3));
  const [from, to] = [-1, 1].map((side) =>
    Math.min(Math.max(round(value + (side * Math.abs(value)) / 4), minimum), maximum),
  );
  return { from, to, ...(isGrid && { count: isWhole(part.schema) ? to - from + 1 : STEPS }) };
}

function range({ schema }, given) {
  const end = { type: "number", "x-unit": schema["x-unit"] };
  const spacing = "count" in given ? ["count", say("Values"), { type: "integer" }] : ["step", say("Step"), end];
  const parts = [["from", say("From"), end], ["to", say("To"), end], spacing].map(
    ([key, title, kind]) => [key, field(kind, { title, value: given[key], required: key !== "step" })],
  );
  const read = () => withoutBlanks(parts.map(([key, one]) => [key, one.read()]));
  const element = el("div", { class: "range" }, parts.map(([, one]) => one.element));
  return { element, read, parts, size: () => read().count };
}

function listed({ schema }, given) {
  const text = { type: "string", description: say("With a semicolon between them.") };
  const title = withUnit(say("Values"), schema["x-unit"]);
  const one = field(text, { title, value: given.map(asTyped).join("; ") });
  const read = () => (one.read() ?? "").split(BETWEEN_VALUES).filter(Boolean).map(asNumber);
  return { element: one.element, read, parts: [], size: () => read().length };
}

function options({ schema }, given) {
  const all = [...new Set([...given, ...optionsOf(schema)])];
  const boxes = all.map((option) => checkbox(labelOfChoice(option), `${option}`, given.includes(option)));
  const element = el("div", { class: "ticks", role: "group", "aria-label": say("Values") }, boxes);
  const read = () => all.filter((option) => ticked(element).includes(`${option}`));
  return { element, read, parts: [], size: () => read().length };
}

/** For what only an opened request can hold, such as a distribution. */
function asJson(_part, given) {
  const { element, read } = field({}, { title: say("Values"), value: given });
  return { element, read, parts: [], size: () => NaN };
}

function editorFor({ schema }, given) {
  if (["choice", "flag"].includes(kindOf(schema))) {
    return Array.isArray(given) && given.every((one) => optionsOf(schema).includes(one)) ? options : asJson;
  }
  if (kindOf(schema) !== "number") return asJson;
  if (Array.isArray(given)) return given.every(isScalar) ? listed : asJson;
  const shown = ["from", "to", given?.count === undefined ? "step" : "count"];
  return isObject(given) && Object.keys(given).every((key) => shown.includes(key)) ? range : asJson;
}

const canVary = ({ part }) => ["number", "choice", "flag"].includes(kindOf(part.schema));

/** An opened study may vary what the form has no control for. A stand-in then takes its place. */
function partAt(form, path) {
  const found = [...walk(form)].filter(canVary).find(({ keys }) => keys.join(".") === path);
  return found?.part ?? { schema: schemaAt(form.schema, path) ?? {}, read: () => undefined, path };
}

/** It holds on to the field itself, whose path changes when a list is edited. */
export function axis(form, { title, blank, isGrid, given: [givenPath, givenValues] = [] }) {
  const faults = el("div", { class: "faults", id: newId() });
  const control = el("select", { id: newId(), "aria-describedby": faults.id });
  const values = el("div", { class: "values" });
  const caption = el("label", { for: control.id }, title);
  const picker = el("div", { class: "field" }, caption, control, faults);
  let [offered, varied, editor] = [[], null, null];

  function switchTo(text, start) {
    const action = () => {
      choose(varied, start());
      focusWithin(values);
      announceEdit(values);
    };
    return button(text, action, { class: "link" });
  }

  function choose(part, start) {
    varied = part;
    if (!part) return values.replaceChildren();
    if (start === undefined) {
      start = kindOf(part.schema) === "number" ? rangeAround(part, isGrid) : optionsOf(part.schema);
    }
    const make = editorFor(part, start);
    editor = make(part, start);
    values.replaceChildren(editor.element);
    if (make === range) values.append(switchTo(say("List the values"), () => [part.read()].filter(isScalar)));
    if (make === listed) values.append(switchTo(say("Give a range"), () => rangeAround(part, isGrid)));
  }

  function refresh() {
    const all = [...walk(form)].filter(canVary);
    if (varied?.path) all.push({ part: varied, keys: [varied.path] });
    if (!all.some(({ part }) => part === varied)) choose(null);
    const isGiven = ({ part }) => part.read() !== undefined;
    const groups = [
      [say("In this design"), all.filter(isGiven)],
      [say("Left blank"), all.filter((one) => !isGiven(one))],
    ];
    offered = groups.flatMap(([, some]) => some);
    const option = ({ part, keys }) => {
      const text = withUnit(titleOfPath(keys.join(".")), part.schema["x-unit"]);
      return el("option", { value: keys.join("."), selected: part === varied }, text);
    };
    control.replaceChildren(
      el("option", { value: "" }, blank),
      ...groups.map(([label, some]) => el("optgroup", { label }, some.map(option))),
    );
  }

  control.addEventListener("input", () => choose(offered[control.selectedIndex - 1]?.part));
  if (givenPath !== undefined) choose(partAt(form, givenPath), givenValues);
  refresh();
  return {
    element: el("div", { class: "axis" }, picker, values),
    caption,
    control,
    faults,
    refresh,
    path: () => control.value,
    title: () => control.selectedOptions[0].text,
    read: () => editor.read(),
    size: () => editor.size(),
    parts: () => (varied ? editor.parts : []),
  };
}
