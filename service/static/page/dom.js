// Build elements. Whatever is given as a child stays text: nothing here is parsed as HTML.

let lastId = 0;

export const newId = () => `id-${++lastId}`;
export const byId = (id) => document.getElementById(id);

/** An attribute or child that is false, null or undefined is left out. */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat().filter((child) => child !== false && child != null));
  return element;
}

export function button(text, action, attributes = {}) {
  const element = el("button", { type: "button", ...attributes }, text);
  element.addEventListener("click", action);
  return element;
}

export function checkbox(text, value, checked) {
  return el("label", { class: "tick" }, el("input", { type: "checkbox", value, checked }), text);
}

export const ticked = (holder) => [...holder.querySelectorAll(":checked")].map((box) => box.value);

/** Tell the form of a change that no control reports, such as a row that was removed. */
export function announceEdit(element) {
  element.dispatchEvent(new Event("input", { bubbles: true }));
}

const isOnShow = (element) => element.checkVisibility?.() ?? element.offsetParent !== null;

export function focusWithin(element) {
  const first = (selector) => [...element.querySelectorAll(selector)].find((one) => isOnShow(one));
  (first("input, select, textarea") ?? first("summary, button"))?.focus();
}

/** Opens every fold around an element. A `reveal` event rises from it, for its step to come up. */
export function reveal(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) {
    fold.open = true;
  }
  element.dispatchEvent(new Event("reveal", { bubbles: true }));
}

export function saveAs(blob, name) {
  const address = URL.createObjectURL(blob);
  el("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
