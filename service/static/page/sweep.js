// A sweep over the design in the form. It is a node too, shaped like the request that it makes.

import { axis } from "./axis.js";
import { checkbox, el } from "./dom.js";
import { outputs } from "./outputs.js";
import { count } from "./words.js";

export function sweepOf(calculation, form) {
  const axes = [axis(form, "Vary", "Choose a field"), axis(form, "And vary", "Nothing else")];
  const columns = outputs(calculation.result);
  const limited = checkbox("Mark the designs that pass every check", "", true);
  const size = el("p", { class: "help", "aria-live": "polite" });
  const faults = el("div", { class: "faults" });
  const shown = [...axes.map((one) => one.element), size, columns.element, limited];
  const element = el("div", { class: "sweep" }, faults, shown);
  const chosen = () => axes.filter((one) => one.path());

  function read() {
    return {
      calculation: calculation.name,
      base: form.read(),
      vary: Object.fromEntries(chosen().map((one) => [one.path(), one.read()])),
      outputs: columns.read(),
      ...(limited.control.checked && { limits: { checks_passed: true } }),
    };
  }

  /** What the service would word in its own terms, or could not see in a JSON object. */
  function ownErrors() {
    const paths = chosen().map((one) => one.path());
    const twice = paths.length === 2 && paths[0] === paths[1];
    return [
      !paths.length && { pointer: "/vary", detail: "Choose a field to vary." },
      twice && { pointer: `/vary/${paths[0]}`, detail: "Choose two different fields." },
      !columns.read().length && { pointer: "/outputs", detail: "Choose at least one result." },
    ].filter(Boolean);
  }

  function refresh(lastResult) {
    for (const one of axes) one.refresh();
    columns.refresh(form.read(), lastResult);
  }

  function showSize() {
    const designs = chosen().reduce((product, one) => product * one.size(), 1);
    const isKnown = chosen().length && Number.isInteger(designs) && designs > 1;
    size.textContent = isKnown ? `${count(designs)} designs` : "";
  }

  const vary = {
    ...axes[0],
    caption: el("span"),
    parts: () => chosen().map((one) => [one.path(), one]),
  };
  const parts = () => Object.entries({ base: form, vary, outputs: columns });
  return { element, faults, parts, read, ownErrors, refresh, showSize };
}
