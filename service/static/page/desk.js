// The draft on show: its form, its address, and its copy in the browser.

import { curlCall } from "./curl.js";
import { namesTyped, showNames } from "./documents.js";
import { byId } from "./dom.js";
import { markStale, showWelcome } from "./outcome.js";
import { labelOfChoice, say } from "./words.js";

const RUN = { calculation: say("Calculate"), sweep: say("Run the sweep"), optimization: say("Optimize") };

export const drafts = new Map(); // by calculation, so that edits outlast a look at another
export let draft;
let undo = null;

/** With no text, the notice goes. `undoing` is what its button does. */
export function notify(text = "", undoing = null) {
  undo = undoing;
  byId("notice-text").textContent = text;
  byId("notice").classList.toggle("unseen", !text);
  byId("undo").hidden = !undo;
  byId("dismiss").hidden = !text;
}

export function keepDraft() {
  const address = `#${[draft.calculation.name, draft.job].filter(Boolean).join("/")}`;
  if (location.hash !== address) history.replaceState(null, "", address);
  byId("other-language").hash = address;
  byId("unkept").hidden = draft.keep();
}

export function reflectEdit() {
  if (byId("study").firstChild !== draft.study?.element) byId("study").replaceChildren(draft.study?.element ?? "");
  byId("study").hidden = !draft.study;
  byId("run").textContent = RUN[draft.kind];
  byId("curl").textContent = curlCall(draft.path, draft.root.read());
  byId("copy").textContent = say("Copy");
  markStale(draft.isStale);
  keepDraft();
}

export function reflectDesign() {
  draft.study?.refresh(draft.last);
  reflectEdit();
}

export function show(next) {
  draft = next;
  const { name, summary, sweepable, templates } = draft.calculation;
  drafts.set(name, draft);
  document.title = `${labelOfChoice(name)} · hearthcalc`;
  byId("calculation").value = name;
  byId("summary").textContent = `${say(summary)}.`;
  byId("mode").hidden = !sweepable;
  byId(`as-${draft.kind}`).checked = true;
  for (const [at, start] of [...byId("starts").querySelectorAll("button")].entries()) {
    start.hidden = at >= templates.length;
    start.textContent = templates[at]?.title ?? "";
  }
  byId("design").replaceChildren(draft.form.element);
  byId("request").scrollTop = 0;
  showNames(draft.names);
  showWelcome();
  reflectDesign();
}

/** An edit ends the chance to undo, which would lose it. */
function onEdit(id, reflect) {
  byId(id).addEventListener("input", (event) => {
    notify();
    reflect(event);
  });
}

onEdit("design", reflectDesign);
onEdit("study", reflectEdit);
onEdit("mode", ({ target }) => {
  draft.kind = target.value;
  reflectDesign();
});
byId("design").addEventListener("step", keepDraft);
byId("names").addEventListener("input", () => {
  draft.names = namesTyped();
  keepDraft();
});
byId("key-dialog").addEventListener("close", reflectEdit);
byId("undo").addEventListener("click", () => undo());
byId("dismiss").addEventListener("click", () => notify());
addEventListener("beforeunload", (event) => byId("unkept").hidden || event.preventDefault());
