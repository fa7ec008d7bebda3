// Which results become the columns of a sweep.

import { kindOf, resolve } from "./catalogue.js";
import { checkbox, el, ticked } from "./dom.js";
import { labelOf, labelOfChoice, trail, withUnit } from "./words.js";

const NOT_RESULTS = ["inputs", "checks", "warnings", "convergence", "energy_balance_error_pct"];
const LONGEST_LIST = 20; // a longer one is a profile, whose single points say little
const FIRST_CHOSEN = 2;

/** The numbers of a result. A list is as long as in `known`: a past result, or else the request. */
function* figures(schema, known, keys = [], titles = []) {
  if (["number", "flag"].includes(kindOf(schema))) {
    const title = withUnit(titles.at(-1), schema["x-unit"]);
    yield { path: keys.join("."), group: trail(titles.slice(0, -1)), title };
  } else if (kindOf(schema) === "object") {
    for (const [name, part] of Object.entries(schema.properties)) {
      if (NOT_RESULTS.includes(name)) continue;
      yield* figures(resolve(part), known?.[name], [...keys, name], [...titles, labelOf(name)]);
    }
  } else if (kindOf(schema) === "list" && known?.length <= LONGEST_LIST && keys.length === 1) {
    for (const [index, item] of [...known].entries()) {
      const title = `${titles[0].replace(/s$/, "")} ${index + 1}`;
      yield* figures(resolve(schema.items), item, [...keys, index], [title]);
    }
  }
}

function checkFigures(checks = []) {
  return checks.map(({ code, unit }) => ({
    path: `checks.${code}.value`,
    group: "Values that are checked",
    title: withUnit(labelOfChoice(code), unit),
  }));
}

export function outputs(schema) {
  const caption = el("span", {}, "Results to tabulate");
  const faults = el("div", { class: "faults" });
  const holder = el("div");
  const element = el("fieldset", {}, el("legend", {}, caption), faults, holder);
  let drawn = "";

  function refresh(request, lastResult) {
    const lists = Object.entries(request).filter(([, value]) => Array.isArray(value));
    const known = { ...lastResult, ...Object.fromEntries(lists) };
    const all = [...checkFigures(lastResult?.checks), ...figures(schema, known)];
    if (JSON.stringify(all) === drawn) return;
    const main = all.filter(({ group }) => !group);
    const first = (main.length ? main : all).slice(0, FIRST_CHOSEN).map(({ path }) => path);
    const chosen = drawn ? ticked(holder) : first;
    const boxes = (name) => {
      const some = all.filter(({ group }) => group === name);
      const box = ({ path, title }) => checkbox(title, path, chosen.includes(path));
      return el("div", { class: "ticks" }, some.map(box));
    };
    const folds = [...new Set(all.map(({ group }) => group))].filter(Boolean).map((name) => {
      const inner = boxes(name);
      const open = ticked(inner).length > 0;
      return el("details", { class: "more", open }, el("summary", {}, name), inner);
    });
    holder.replaceChildren(boxes(""), ...folds);
    drawn = JSON.stringify(all);
  }

  return { element, caption, faults, refresh, read: () => ticked(holder), parts: () => [] };
}
