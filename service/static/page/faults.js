// Put the service's errors beside the fields that they point at.

import { button, el, focusWithin } from "./dom.js";
import { labelOf, prose, trail } from "./words.js";

const keysOf = (pointer) =>
  pointer.split("/").slice(1).map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));

/** The deepest node on the way to a pointer, the titles that lead there, and the keys left over. */
function locate(part, keys, titles = []) {
  const child = part.parts().find(([key]) => key === keys[0])?.[1];
  if (!child) return { part, titles, beyond: keys };
  return locate(child, keys.slice(1), [...titles, child.caption.textContent]);
}

function unfold(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) {
    fold.open = true;
  }
}

function visit(part) {
  unfold(part.faults);
  if (part.control) part.control.focus();
  else focusWithin(part.element);
  part.faults.scrollIntoView({ block: "center" });
}

export function clearFaults(holder) {
  for (const faults of holder.querySelectorAll(".faults")) faults.replaceChildren();
  for (const control of holder.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
  }
}

/** Marks the fields, goes to the first, and returns a list with a link to each. */
export function showFaults(root, errors) {
  const found = errors.map(({ pointer, detail }) => {
    const { part, titles, beyond } = locate(root, keysOf(pointer));
    const inner = trail(beyond.map((key) => (/^\d+$/.test(key) ? `Value ${+key + 1}` : labelOf(key))));
    const message = (inner && `${inner}: `) + prose(detail);
    part.faults.append(el("p", {}, message));
    part.control?.setAttribute("aria-invalid", "true");
    unfold(part.faults);
    const link = button(trail(titles) || "The design", () => visit(part), { class: "link" });
    return { part, entry: el("li", {}, link, el("p", {}, message)) };
  });
  const isBelow = (a, b) =>
    a.part.faults.compareDocumentPosition(b.part.faults) & Node.DOCUMENT_POSITION_PRECEDING;
  found.sort((a, b) => (isBelow(a, b) ? 1 : -1));
  visit(found[0].part);
  return el("ul", { class: "fault-list" }, found.map(({ entry }) => entry));
}
