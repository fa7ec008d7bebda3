// A form from a schema, as a tree of nodes. A node has:
//   element  what is shown            read()   its value, or undefined to leave it out
//   caption  what holds its title     parts()  its children, as [key, node] pairs
//   faults   where its errors go      control  what to focus, if it is a single value

import { kindOf, resolve } from "./catalogue.js";
import { announceEdit, button, el, focusWithin } from "./dom.js";
import { field, FILE_FIELD } from "./fields.js";
import { helpOf, labelOf, nounOf } from "./words.js";

const MOST_BOXES = 200; // a list of numbers that may be longer is a single text area

function frame(schema, title, ...content) {
  const caption = el("span", {}, title);
  const tools = el("div", { class: "tools" });
  const faults = el("div", { class: "faults" });
  const help = el("p", { class: "help" }, helpOf(schema));
  const element = el("fieldset", {}, el("legend", {}, caption), tools, help, faults, ...content);
  return { element, schema, caption, tools, faults };
}

/** What is required, or given anywhere in the example, comes first. The rest is folded away. */
function object(schema, { title, value = {}, common, isItem }) {
  const parts = Object.entries(schema.properties).map(([name, property]) => {
    const required = schema.required?.includes(name);
    const options = { name, title: labelOf(name), value: value[name], required, common };
    return [name, node(resolve(property), options)];
  });
  const isCommon = ([name]) =>
    [FILE_FIELD, ...Object.keys(value), ...(schema.required ?? [])].includes(name) ||
    common.has(`${schema.component}.${name}`);
  const first = parts.some(isCommon) ? parts.filter(isCommon) : parts;
  const rest = parts.filter((part) => !first.includes(part));
  const grid = (some) => el("div", { class: "grid" }, singlesFirst(some.map(([, part]) => part)));
  const summary = title && !isItem ? `${title}: more options` : "More options";
  const more = el("details", { class: "more" }, el("summary", {}, summary), grid(rest));
  const read = () => {
    const entries = parts.map(([name, part]) => [name, part.read()]);
    return Object.fromEntries(entries.filter(([, given]) => given !== undefined));
  };
  return { ...frame(schema, title, grid(first), rest.length > 0 && more), read, parts: () => parts };
}

/** A single value after a group would seem to belong to that group. */
function singlesFirst(nodes) {
  const singles = nodes.filter((part) => part.control);
  return [...singles, ...nodes.filter((part) => !part.control)].map((part) => part.element);
}

/** An object that is drawn anew when it is added, removed, or given a file. */
function replaceable(schema, options) {
  const { title, value, required } = options;
  const add = button(`+ ${title}`, () => change({}), { "aria-label": `Add: ${title}` });
  const faults = el("div", { class: "faults" });
  const offer = el("div", { class: "offer" }, add, el("p", { class: "help" }, helpOf(schema)));
  const element = el("div", { class: "replaceable" });
  let present;

  function show(given, common = options.common) {
    present = given && object(schema, { ...options, value: given, common });
    const attributes = { class: "quiet", "aria-label": `Remove: ${title}` };
    if (!required) present?.tools.append(button("Remove", () => change(undefined), attributes));
    element.replaceChildren(...(present ? [present.element] : [offer, faults]));
  }

  function change(given, common) {
    show(given, common);
    focusWithin(element);
    announceEdit(element);
  }

  // The user's file takes the place of whatever the example gave here. The user's options stay.
  element.addEventListener("upload", (event) => {
    event.stopPropagation();
    const isOwn = ([name, given]) => JSON.stringify(given) !== JSON.stringify(value?.[name]);
    const given = present.read();
    const own = Object.fromEntries(Object.entries(given).filter(isOwn));
    change({ ...own, [FILE_FIELD]: given[FILE_FIELD] }, new Set());
  });
  show(value ?? (required ? {} : undefined));
  return {
    element,
    schema,
    caption: el("span", {}, title),
    get faults() {
      return present?.faults ?? faults;
    },
    read: () => present?.read(),
    parts: () => present?.parts() ?? [],
  };
}

function list(schema, { title, value = [], required, common }) {
  const item = { ...resolve(schema.items), description: "" };
  const noun = nounOf(item);
  const { minItems = 0, maxItems = Infinity } = schema;
  const holder = el("div", { class: kindOf(item) === "object" ? "items" : "items grid" });
  const add = button(`+ ${noun}`, addOne, { "aria-label": `Add to ${title}` });
  const framed = frame(schema, title, holder, add);
  const rows = [];

  function append(given) {
    const part = node(item, { title: noun, value: given, required: true, common, isItem: true });
    const up = button("↑", () => moveUp(row), { class: "icon", title: "Move up" });
    const remove = button("✕", () => drop(row), { class: "icon", title: "Remove" });
    const row = { part, up, remove };
    (part.tools ?? part.element.appendChild(el("div", { class: "tools" }))).append(up, remove);
    part.element.classList.add("item");
    rows.push(row);
  }

  function draw() {
    rows.forEach(({ part, up, remove }, index) => {
      const name = `${noun} ${index + 1}`;
      part.caption.textContent = name;
      up.setAttribute("aria-label", `Move up: ${name}`);
      remove.setAttribute("aria-label", `Remove: ${name}`);
      up.hidden = index === 0;
      remove.hidden = Boolean(required) && rows.length <= minItems;
    });
    holder.replaceChildren(...rows.map(({ part }) => part.element));
    add.hidden = rows.length >= maxItems;
    announceEdit(holder);
  }

  function addOne() {
    const first = rows.length;
    do append();
    while (rows.length < minItems);
    draw();
    focusWithin(rows[first].part.element);
  }

  function drop(row) {
    rows.splice(rows.indexOf(row), 1);
    draw();
    add.focus();
  }

  function moveUp(row) {
    const index = rows.indexOf(row);
    rows.splice(index - 1, 2, row, rows[index - 1]);
    draw();
    (index > 1 ? row.up : rows[1].up).focus();
  }

  value.forEach((given) => append(given));
  while (required && rows.length < minItems) append();
  draw();
  // A blank item keeps its place, so that the service's errors point at the right rows.
  const values = () => rows.map(({ part }) => part.read() ?? "");
  return {
    ...framed,
    read: () => (rows.length || required ? values() : undefined),
    parts: () => rows.map(({ part }, index) => [`${index}`, part]),
  };
}

function node(schema, options) {
  if (kindOf(schema) === "object") {
    const isFixed = options.required && !(FILE_FIELD in schema.properties);
    return isFixed ? object(schema, options) : replaceable(schema, options);
  }
  if (kindOf(schema) !== "list") return field(schema, options);
  const isColumn = kindOf(resolve(schema.items)) === "number" && schema.maxItems > MOST_BOXES;
  return isColumn ? field(schema, options) : list(schema, options);
}

export function formOf({ request, example, common }) {
  const root = object({ ...request, description: "" }, { title: "", value: example, common });
  root.element.classList.add("root");
  return root;
}

/** Every node, with the keys and the titles that lead to it. */
export function* walk(part, keys = [], titles = []) {
  yield { part, keys, titles };
  for (const [key, child] of part.parts()) {
    yield* walk(child, [...keys, key], [...titles, child.caption.textContent]);
  }
}
