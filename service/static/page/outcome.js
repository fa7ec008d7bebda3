// What came of a run: its progress, then its note and downloads, or why there is none.

import { call, isFinal } from "./api.js";
import { byId, el, saveAs } from "./dom.js";
import { printNote, removeNote, showNote } from "./note.js";
import { count, duration, prose } from "./words.js";

const PANELS = ["welcome", "progress", "trouble", "done"];
const STATES = {
  queued: "Waiting for a worker…",
  running: "Solving…",
  succeeded: "Writing the note…",
};
const language = byId("language");
let job = null;

function show(panel, status) {
  for (const name of PANELS) byId(name).hidden = name !== panel;
  byId("status").textContent = status;
  byId("mishap").textContent = "";
  markStale(false);
  if (panel !== "done") removeNote();
}

export function showWelcome() {
  job = null;
  show("welcome", "");
}

/** A note beside a form that has changed since must not pass for that form's. */
export function markStale(isStale) {
  byId("stale").hidden = !isStale;
  byId("note").classList.toggle("stale", isStale);
}

export function showTrouble(title, ...content) {
  const lines = content.map((part) => (part instanceof Node ? part : el("p", {}, prose(part))));
  byId("trouble").replaceChildren(el("h2", {}, title), ...lines);
  show("trouble", title);
}

/** `current` is null until the service has accepted the request. */
export function showProgress(current) {
  job = current;
  const { done = 0, total = 0, remaining_s: left } = job?.progress ?? {};
  const state = job ? (STATES[job.status] ?? "Stopping…") : "Sending…";
  const isCounted = job?.kind === "sweep" && job.status === "running";
  const figures = [`${count(done)} of ${count(total)} designs`, left && `${duration(left)} left`];
  byId("progress-title").textContent = state;
  byId("progress-figures").textContent = isCounted ? figures.filter(Boolean).join(", ") : "";
  if (isCounted) byId("bar").value = done / total;
  else byId("bar").removeAttribute("value");
  byId("cancel").disabled = !job || isFinal(job);
  if (byId("status").textContent !== state) show("progress", state);
}

function notePath() {
  const query = new URLSearchParams({ lang: language.value, project: byId("project").value });
  return `/v1/jobs/${job.id}/report?${query}`;
}

async function loadNote() {
  const asked = notePath();
  const html = await (await call(asked)).text();
  if (job && asked === notePath()) await showNote(html, language.value);
}

/** Should it fail, that is said beside the result, which stays. */
async function attempt(action, control) {
  if (control?.ariaBusy) return;
  byId("mishap").textContent = "";
  control?.setAttribute("aria-busy", "true");
  try {
    await action();
  } catch (problem) {
    byId("mishap").textContent = problem.message;
  } finally {
    control?.removeAttribute("aria-busy");
  }
}

export async function showEnd(ended) {
  if (ended.status === "cancelled") return showTrouble("Cancelled", "The job was stopped.");
  if (ended.status === "failed") {
    const isInfeasible = ended.error.code === "infeasible";
    const title = isInfeasible ? "This design cannot work" : "No result was reached";
    return showTrouble(title, ended.error.detail);
  }
  job = ended;
  for (const id of ["save-csv", "save-parquet"]) byId(id).hidden = job.kind !== "sweep";
  await attempt(async () => {
    try {
      await loadNote();
    } finally {
      show("done", "The result is ready.");
    }
  });
}

async function download(path, extension) {
  const name = `${job.calculation}-${job.id.slice(0, 8)}.${extension}`;
  saveAs(await (await call(path)).blob(), name);
}

async function cancel() {
  // It may have ended meanwhile, and then its result is about to be shown.
  await call(`/v1/jobs/${job.id}/cancel`, { method: "POST" }).catch((problem) => {
    if (problem.status !== 409) throw problem;
  });
}

const ACTIONS = {
  cancel,
  print: printNote,
  "save-note": () => download(notePath(), "html"),
  "save-json": () => download(`/v1/jobs/${job.id}`, "json"),
  "save-csv": () => download(`/v1/jobs/${job.id}/rows?format=csv`, "csv"),
  "save-parquet": () => download(`/v1/jobs/${job.id}/rows?format=parquet`, "parquet"),
};

for (const [id, action] of Object.entries(ACTIONS)) {
  byId(id).addEventListener("click", () => attempt(action, byId(id)));
}
language.value = navigator.language.startsWith("fr") ? "fr" : "en";
for (const id of ["language", "project"]) byId(id).addEventListener("change", () => attempt(loadNote));
