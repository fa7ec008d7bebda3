// A finished job's note and files, with the names that head them.

import { call } from "./api.js";
import { byId, saveAs } from "./dom.js";
import { reworded } from "./messages.js";
import { awaitNote, printNote, removeNote, showNote } from "./note.js";
import { keep, kept } from "./storage.js";
import { LANGUAGE } from "./words.js";

const OF_A_DRAFT = ["project", "customer"]; // the installer is the same for every design
const language = byId("language");
let job = null;

export const namesTyped = () => Object.fromEntries(OF_A_DRAFT.map((id) => [id, byId(id).value]));

export function showNames(names) {
  for (const id of OF_A_DRAFT) byId(id).value = names[id] ?? "";
}

function notePath(options) {
  const names = Object.entries({ ...namesTyped(), installer: byId("installer").value });
  const given = Object.fromEntries(names.filter(([, name]) => name.trim()));
  return `/v1/jobs/${job.id}/report?${new URLSearchParams({ lang: language.value, ...given, ...options })}`;
}

async function loadNote() {
  const asked = notePath();
  const isStillWanted = () => job && asked === notePath();
  try {
    const html = await (await call(asked)).text();
    if (isStillWanted()) await showNote(html, language.value);
  } catch (problem) {
    if (!isStillWanted()) return;
    removeNote();
    throw problem;
  }
}

/** Should it fail, that is said beside the result, which stays. */
export async function attempt(action, control) {
  if (control?.ariaBusy) return;
  byId("mishap").textContent = "";
  control?.setAttribute("aria-busy", "true");
  try {
    await action();
  } catch (problem) {
    byId("mishap").textContent = reworded(problem.errors?.[0]?.detail ?? problem.message);
  } finally {
    control?.removeAttribute("aria-busy");
  }
}

export function showDocuments(ended) {
  job = ended;
  if (!job) return removeNote();
  for (const id of ["save-csv", "save-parquet"]) byId(id).hidden = job.kind !== "sweep";
  awaitNote();
  attempt(loadNote);
}

async function download(path, ending) {
  const name = `${job.calculation}-${job.id.slice(0, 8)}${ending}`;
  saveAs(await (await call(path)).blob(), name);
}

const ACTIONS = {
  print: printNote,
  "save-pdf": () => download(notePath({ format: "pdf" }), ".pdf"),
  "save-summary": () => download(notePath({ format: "pdf", view: "summary" }), "-summary.pdf"),
  "save-note": () => download(notePath(), ".html"),
  "save-json": () => download(`/v1/jobs/${job.id}`, "-result.json"),
  "save-csv": () => download(`/v1/jobs/${job.id}/rows?format=csv`, ".csv"),
  "save-parquet": () => download(`/v1/jobs/${job.id}/rows?format=parquet`, ".parquet"),
};

for (const [id, action] of Object.entries(ACTIONS)) {
  byId(id).addEventListener("click", () => attempt(action, byId(id)));
}
language.value = LANGUAGE;
byId("installer").value = kept("installer") ?? "";
byId("installer").addEventListener("input", () => keep("installer", byId("installer").value));
byId("names").addEventListener("change", () => attempt(loadNote));
