// A long form, one step at a time. service/page/steps.py says which fields go in each.

import { button, el, focusWithin, newId } from "./dom.js";
import { grid, more } from "./frame.js";
import { say } from "./words.js";

/** `parts` are [name, node] pairs. Those that no step names end the last one. */
export function stepper(steps, parts, isFirst, current = 0) {
  const nodes = (some) => some.map(([, part]) => part);
  const left = parts.filter(([name]) => !steps.some(({ fields }) => fields.includes(name)));
  const tabs = steps.map(({ title }, at) => button(title, () => show(at)));

  const panels = steps.map(({ title, hint, fields }, at) => {
    const own = fields.map((name) => parts.find((part) => part[0] === name));
    const isLast = at === steps.length - 1;
    const content = isLast
      ? [grid(nodes([...own, ...left.filter(isFirst)])), more(say("More options"), nodes(left.filter((part) => !isFirst(part))))]
      : [grid(nodes(own)), button(say("Next: {step}", { step: steps[at + 1].title }), () => go(at + 1), { class: "next" })];
    const attributes = { class: "step", id: newId(), "aria-label": title };
    const panel = el("section", attributes, el("p", { class: "hint" }, hint), content);
    tabs[at].setAttribute("aria-controls", panel.id);
    panel.addEventListener("reveal", () => show(at));
    return panel;
  });
  const nav = el("nav", { class: "steps", "aria-label": say("Steps") }, tabs);
  const element = el("div", {}, nav, panels);

  function show(chosen) {
    current = chosen;
    panels.forEach((panel, at) => {
      panel.hidden = at !== chosen;
      tabs[at].ariaCurrent = at === chosen ? "step" : null;
    });
    const [top, bar] = [element, nav].map((one) => one.getBoundingClientRect().top);
    if (top < Math.max(bar, 0)) element.scrollIntoView();
    element.dispatchEvent(new Event("step", { bubbles: true }));
  }

  function go(chosen) {
    show(chosen);
    focusWithin(panels[chosen]);
  }

  show(Math.min(current, steps.length - 1));
  return { element, step: () => current };
}
