// One thing that a sweep varies: a number over a range, or a choice over some of its options.

import { kindOf } from "./catalogue.js";
import { checkbox, el, newId, ticked } from "./dom.js";
import { field, optionsOf } from "./fields.js";
import { walk } from "./form.js";
import { labelOfChoice, trail, withUnit } from "./words.js";

const STEPS = 11;
const COUNT = { type: "integer" };

const isWhole = (schema) => [schema.type].flat().includes("integer");

/** A first range to try: a quarter either side of the value, within the field's bounds. */
function rangeAround(part) {
  const { minimum = -Infinity, maximum = Infinity } = part.schema;
  const value = part.read() ?? part.schema.default;
  if (typeof value !== "number" || value === 0) return { from: value, count: STEPS };
  const round = (end) => (isWhole(part.schema) ? Math.round(end) : +end.toPrecision(3));
  const [from, to] = [-1, 1].map((side) =>
    Math.min(Math.max(round(value + (side * Math.abs(value)) / 4), minimum), maximum),
  );
  return { from, to, count: isWhole(part.schema) ? to - from + 1 : STEPS };
}

function range(part) {
  const end = { type: "number", "x-unit": part.schema["x-unit"] };
  const start = rangeAround(part);
  const parts = [["from", "From", end], ["to", "To", end], ["count", "Values", COUNT]].map(
    ([key, title, schema]) => [key, field(schema, { title, value: start[key], required: true })],
  );
  const read = () => Object.fromEntries(parts.map(([key, one]) => [key, one.read()]));
  const element = el("div", { class: "range" }, parts.map(([, one]) => one.element));
  return { element, read, parts, size: () => read().count };
}

function options(part) {
  const all = optionsOf(part.schema);
  const boxes = all.map((option) => checkbox(labelOfChoice(option), `${option}`, true));
  const element = el("div", { class: "ticks", role: "group", "aria-label": "Values" }, boxes);
  const read = () => all.filter((option) => ticked(element).includes(`${option}`));
  return { element, read, parts: [], size: () => read().length };
}

const EDITORS = { number: range, choice: options, flag: options };

/** The fields that can vary, those with a value first. */
function candidates(form) {
  const all = [...walk(form)].filter(({ part }) => kindOf(part.schema) in EDITORS);
  const isGiven = ({ part }) => part.read() !== undefined;
  return { "In this design": all.filter(isGiven), "Left blank": all.filter((one) => !isGiven(one)) };
}

/** It holds on to the field itself, whose path changes when a list is edited. */
export function axis(form, title, blank) {
  const faults = el("div", { class: "faults", id: newId() });
  const control = el("select", { id: newId(), "aria-describedby": faults.id });
  const values = el("div");
  const caption = el("label", { for: control.id }, title);
  const picker = el("div", { class: "field" }, caption, control, faults);
  let [offered, varied, editor] = [[], null, null];

  function choose(part) {
    varied = part;
    editor = part && EDITORS[kindOf(part.schema)](part);
    values.replaceChildren(editor?.element ?? "");
  }

  function refresh() {
    const groups = candidates(form);
    offered = Object.values(groups).flat();
    if (!offered.some(({ part }) => part === varied)) choose(null);
    const option = ({ part, keys, titles }) => {
      const text = withUnit(trail(titles), part.schema["x-unit"]);
      return el("option", { value: keys.join("."), selected: part === varied }, text);
    };
    control.replaceChildren(
      el("option", { value: "" }, blank),
      ...Object.entries(groups).map(([label, some]) => el("optgroup", { label }, some.map(option))),
    );
  }

  control.addEventListener("input", () => choose(offered[control.selectedIndex - 1]?.part));
  return {
    element: el("div", { class: "axis" }, picker, values),
    caption,
    control,
    faults,
    refresh,
    path: () => control.value,
    read: () => editor.read(),
    size: () => editor.size(),
    parts: () => editor?.parts ?? [],
  };
}
