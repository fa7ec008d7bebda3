// The page: start from a template, a file or a job, edit the design, and solve it.

import { json, Problem } from "./api.js";
import { loadCalculations } from "./catalogue.js";
import { draft, drafts, notify, show } from "./desk.js";
import { button, byId, el } from "./dom.js";
import { Draft } from "./draft.js";
import { goTo, markChanged } from "./faults.js";
import { showTrouble } from "./outcome.js";
import { isJob, readJson, recognise, saveRequest, stateOf, Unreadable } from "./requests.js";
import { busyWith, isRunning, jobCalled, resume, run, watch } from "./run.js";
import { kept } from "./storage.js";
import { withValues } from "./values.js";
import { LANGUAGE, labelOfChoice, say } from "./words.js";

const FIRST_CALCULATION = "installation";
let calculations = [];

const called = (name) => calculations.find((one) => one.name === name);
const draftOf = (calculation) => drafts.get(calculation.name) ?? Draft.of(calculation);

function turnTo(next) {
  if (isRunning) return undefined;
  notify();
  show(next);
  return resume();
}

/** Puts a new draft in place of the calculation's, which the notice can bring back. */
function replace(calculation, state, notice) {
  const former = draftOf(calculation);
  show(new Draft(calculation, state));
  notify(notice, () => turnTo(former));
}

function startFrom(index) {
  if (isRunning) return;
  const { title, request } = draft.calculation.templates[index];
  const notice = say("Started from “{title}”. Its figures are made up: put in your own.", { title });
  replace(draft.calculation, { design: request }, notice);
}

function apply({ changes, text }) {
  if (isRunning || draft.isStale) return;
  const state = { ...draft.state(), kind: "calculation", job: undefined };
  replace(draft.calculation, { ...state, design: withValues(state.design, changes) }, say("Applied: {change}", { change: text }));
  markChanged(draft.form, Object.keys(changes));
  byId("design").querySelector(".changed")?.scrollIntoView({ block: "center" });
  run();
}

/** `saved` is the job as a file has it, for when the service no longer does. */
function openJob(id, saved) {
  return busyWith(async () => {
    const job = await jobCalled(id);
    if (job) {
      const request = await json(`/v1/jobs/${job.id}/request`);
      replace(called(job.calculation), { ...stateOf(job.kind, request), job: job.id }, say("Opened the job’s design."));
      await watch(job);
    } else if (saved?.result?.inputs && called(saved.calculation)) {
      const notice = say("Opened from a result, with every default filled in. These will no longer follow your changes.");
      replace(called(saved.calculation), stateOf(saved.kind, saved.result.inputs), notice);
    } else {
      showTrouble(say("This job cannot be opened"), say("It has expired, or it was made with another API key."));
    }
  });
}

async function openFile(file) {
  try {
    const body = await readJson(file);
    if (isJob(body)) return await openJob(body.id, body);
    const { calculation, state } = recognise(body, file.name, [draft.calculation, ...calculations]);
    replace(calculation, state, say("Opened {name}.", { name: file.name }));
  } catch (error) {
    notify(`${say("{name} was not opened.", { name: file.name })} ${error.message}`);
    if (!(error instanceof Unreadable)) throw error;
  }
  return undefined;
}

/** `#NAME` is a calculation. `#NAME/ID` and `#job/ID` are a job, which a draft may have moved on from. */
function openAddress() {
  if (isRunning) return undefined;
  const [name, id] = location.hash.slice(1).split("/");
  const calculation = called(name) ?? draft?.calculation ?? called(kept("calculation")) ?? called(FIRST_CALCULATION);
  const own = draftOf(calculation);
  if (!id || own.job === id) return turnTo(own);
  show(own);
  return openJob(id);
}

async function copyCall() {
  getSelection().selectAllChildren(byId("curl"));
  // Browsers offer the clipboard only over HTTPS and on localhost.
  const copied = await navigator.clipboard?.writeText(byId("curl").textContent).then(
    () => true,
    () => false,
  );
  byId("copy").textContent = copied ? say("Copied") : say("Selected: now copy it");
}

function listen() {
  const on = (id, type, action) => byId(id).addEventListener(type, action);
  addEventListener("hashchange", openAddress);
  on("calculation", "change", ({ target }) => turnTo(draftOf(called(target.value))));
  on("copy", "click", copyCall);
  on("save", "click", () => saveRequest(draft));
  on("open", "click", () => isRunning || byId("opened").click());
  on("opened", "change", async ({ target }) => {
    if (target.files.length) await openFile(target.files[0]);
    target.value = ""; // so that the same file can be opened again
  });
  on("outcome", "apply", ({ detail }) => apply(detail));
  on("outcome", "visit", ({ detail }) => goTo(draft.form, detail));
  on("request", "submit", (event) => {
    event.preventDefault();
    run();
  });
}

try {
  calculations = await loadCalculations();
  const options = calculations.map(({ name }) => el("option", { value: name }, labelOfChoice(name)));
  byId("calculation").append(...options.sort((a, b) => a.text.localeCompare(b.text, LANGUAGE)));
  const most = Math.max(...calculations.map(({ templates }) => templates.length));
  byId("starts").append(...Array.from({ length: most }, (_, at) => button("", () => startFrom(at))));
  listen();
  byId("request").hidden = false;
  await openAddress();
} catch (error) {
  showTrouble(say("The calculations could not be loaded"), error.message);
  if (!(error instanceof Problem)) throw error;
}
