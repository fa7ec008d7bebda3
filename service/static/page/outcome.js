// What came of a run: its progress, then its findings and its note, or why there are none.

import { call, isFinal, json } from "./api.js";
import { attempt, showDocuments } from "./documents.js";
import { byId, el } from "./dom.js";
import { ofDesign, ofOptimization, remedyList } from "./findings.js";
import { reworded } from "./messages.js";
import { count, duration, LANGUAGE, say } from "./words.js";

const PANELS = ["welcome", "progress", "trouble", "done"];
const STATES = { queued: say("Waiting for a worker…"), running: say("Solving…"), succeeded: say("Solving…") };
let job = null;

function show(panel, status) {
  for (const name of PANELS) byId(name).hidden = name !== panel;
  byId("status").textContent = status;
  byId("mishap").textContent = "";
  markStale(false);
  showDocuments(panel === "done" ? job : null);
}

export const showWelcome = () => show("welcome", "");

/** A result beside a form that has changed since must not pass for that form's, nor mend it. */
export function markStale(isStale) {
  byId("stale").hidden = !isStale || !byId("progress").hidden || !byId("welcome").hidden;
  byId("outcome").classList.toggle("stale", isStale);
  for (const apply of byId("outcome").querySelectorAll(".apply")) apply.disabled = isStale;
}

export function showTrouble(title, ...content) {
  const lines = content.map((part) => (part instanceof Node ? part : el("p", {}, reworded(part))));
  byId("trouble").replaceChildren(el("h2", {}, title), ...lines);
  show("trouble", title);
}

/** `current` is null until the service has accepted the request. */
export function showProgress(current) {
  job = current;
  const { done = 0, total = 0, remaining_s: left } = job?.progress ?? {};
  const state = job ? (STATES[job.status] ?? say("Stopping…")) : say("Sending…");
  const isCounted = job?.kind === "sweep" && job.status === "running";
  const figures = [
    isCounted && say("{done} of {total} designs", { done: count(done), total: count(total) }),
    isCounted && left && say("{time} left", { time: duration(left) }),
    job?.kind === "optimization" && done > 1 && say("{count} designs", { count: count(done) }),
  ];
  byId("progress-title").textContent = state;
  byId("progress-figures").textContent = figures.filter(Boolean).join(", ");
  if (isCounted) byId("bar").value = done / total;
  else byId("bar").removeAttribute("value");
  byId("cancel").disabled = !job || isFinal(job);
  if (byId("status").textContent !== state) show("progress", state);
}

/** Resolves to the findings of a single design that has a result. */
export async function showEnd(ended, calculation) {
  job = ended;
  if (job.status === "cancelled") return showTrouble(say("Cancelled"), say("The job was stopped."));
  const isWorded = job.kind === "calculation" || job.status === "failed";
  const found = isWorded && (await json(`/v1/jobs/${job.id}/page-findings?lang=${LANGUAGE}`));
  if (job.status === "failed") {
    const title = job.error.code === "infeasible" ? say("This design cannot work") : say("No result was reached");
    return showTrouble(title, found.detail, remedyList(found.remedies));
  }
  const summary = found ? ofDesign(found) : job.kind === "optimization" && ofOptimization(job.result, calculation);
  byId("findings").replaceChildren(summary || "");
  show("done", found ? found.title : say("The result is ready."));
  return found;
}

async function cancel() {
  // It may have ended meanwhile, and then its result is about to be shown.
  await call(`/v1/jobs/${job.id}/cancel`, { method: "POST" }).catch((problem) => {
    if (problem.status !== 409) throw problem;
  });
}

byId("cancel").addEventListener("click", () => attempt(cancel, byId("cancel")));
