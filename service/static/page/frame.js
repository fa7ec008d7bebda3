// What goes around a group of fields.

import { el, newId } from "./dom.js";
import { helpOf } from "./words.js";

/** One that `folds` shows a single line until it is opened. */
export function frame(schema, { title, folds }, ...content) {
  const caption = el("span", { id: newId(), class: "caption" }, title);
  const tools = el("div", { class: "tools" });
  const faults = el("div", { class: "faults" });
  const help = el("p", { class: "help" }, helpOf(schema));
  const parts = { schema, caption, tools, faults };
  if (!folds) {
    const legend = el("legend", {}, caption);
    return { ...parts, element: el("fieldset", {}, legend, help, faults, ...content, tools) };
  }
  const digest = el("span", { class: "digest" });
  const fold = el("details", {}, el("summary", {}, caption, " ", digest), faults, ...content);
  const attributes = { class: "folding", role: "group", "aria-labelledby": caption.id };
  return { ...parts, digest, element: el("div", attributes, fold, tools) };
}

/** A single value after a group would seem to belong to that group, so the singles come first. */
export function grid(nodes) {
  const isSingle = (part) => Boolean(part.control);
  const sorted = [...nodes.filter(isSingle), ...nodes.filter((part) => !isSingle(part))];
  return el("div", { class: "grid" }, sorted.map((part) => part.element));
}

export function more(summary, nodes) {
  return nodes.length > 0 && el("details", { class: "more" }, el("summary", {}, summary), grid(nodes));
}
