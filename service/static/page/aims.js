// What a study seeks and what it must keep to. Each names one figure, and is a node: see form.js.

import { el, newId } from "./dom.js";
import { field } from "./fields.js";
import { groupsOf, including } from "./outputs.js";
import { withoutBlanks } from "./values.js";
import { say } from "./words.js";

function figurePicker(title, blank, given) {
  const faults = el("div", { class: "faults", id: newId() });
  const control = el("select", { id: newId(), "aria-describedby": faults.id });
  const caption = el("label", { for: control.id }, title);
  const path = () => (control.length ? control.value : given);

  function refresh(offered) {
    const chosen = path();
    const option = (one) => el("option", { value: one.path, selected: one.path === chosen }, [one.group, one.title].filter(Boolean).join(" › "));
    const numbers = including(offered.filter(({ isNumber }) => isNumber), [chosen]);
    const options = groupsOf(numbers).flatMap(([, some]) => some.map(option));
    control.replaceChildren(el("option", { value: "" }, blank), ...options);
  }

  const element = el("div", { class: "field" }, caption, control, faults);
  return { element, caption, control, faults, refresh, path, parts: () => [] };
}

/** `given` is as the API has it: `{minimize: PATH}` or `{maximize: PATH}`. */
export function goal(title, blank, given = {}) {
  const [[way, path] = ["minimize"]] = Object.entries(given);
  const picker = figurePicker(title, blank, path);
  const ways = [["minimize", say("Lowest")], ["maximize", say("Highest")]];
  const options = ways.map(([value, text]) => el("option", { value, selected: value === way }, text));
  const select = el("select", { id: newId() }, options);
  const sense = el("div", { class: "field" }, el("label", { for: select.id }, say("Best when")), select);
  const element = el("div", { class: "goal" }, picker.element, sense);
  return { ...picker, element, read: () => ({ [select.value]: picker.path() }) };
}

export function limit([path, band] = ["", {}]) {
  const picker = figurePicker(say("Limit on"), say("Nothing"), path);
  const parts = [["min", say("At least")], ["max", say("At most")]].map(([key, title]) => [
    key,
    field({ type: "number" }, { title, value: band[key] }),
  ]);
  const element = el("div", { class: "limit" }, picker.element, parts.map(([, one]) => one.element));
  const read = () => withoutBlanks(parts.map(([key, one]) => [key, one.read()]));
  return { ...picker, element, read, parts: () => parts };
}
