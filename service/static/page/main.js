// The page: choose a calculation, edit its example, and run it once or as a sweep.

import { follow, Problem } from "./api.js";
import { loadCalculations } from "./catalogue.js";
import { curlCall } from "./curl.js";
import { byId, el } from "./dom.js";
import { clearFaults, showFaults } from "./faults.js";
import { formOf } from "./form.js";
import { askForKey } from "./key.js";
import { markStale, showEnd, showProgress, showTrouble, showWelcome } from "./outcome.js";
import { sweepOf } from "./sweep.js";
import { labelOfChoice } from "./words.js";

const chooser = byId("calculation");
const drafts = new Map(); // by name, so that edits outlast a look at another calculation
let calculations = [];
let draft; // the one on show: { calculation, form, sweep, lastResult }
let solved = null; // the request behind the note on show, as JSON
let isRunning = false;

const isSweep = () => draft.calculation.sweepable && byId("as-sweep").checked;

function submission() {
  const [path, root] = isSweep() ? ["/v1/sweeps", draft.sweep] : [draft.calculation.path, draft.form];
  return { path, root, request: root.read() };
}

function reflectEdit() {
  const { path, request } = submission();
  draft.sweep.showSize();
  byId("sweep").hidden = !isSweep();
  byId("run").textContent = isSweep() ? "Run the sweep" : "Calculate";
  byId("curl").textContent = curlCall(path, request);
  byId("copy").textContent = "Copy";
  markStale(solved !== null && solved !== JSON.stringify(request));
}

function reflectDesign() {
  draft.sweep.refresh(draft.lastResult);
  reflectEdit();
}

function open(name) {
  const calculation = calculations.find((one) => one.name === name) ?? draft?.calculation;
  if (!drafts.has(calculation.name)) {
    const form = formOf(calculation);
    drafts.set(calculation.name, { calculation, form, sweep: sweepOf(calculation, form) });
  }
  draft = drafts.get(calculation.name);
  chooser.value = calculation.name;
  history.replaceState(null, "", `#${calculation.name}`);
  document.title = `${labelOfChoice(calculation.name)} · hearthcalc`;
  byId("summary").textContent = `${calculation.summary}.`;
  byId("mode").hidden = !calculation.sweepable;
  byId("design").replaceChildren(draft.form.element);
  byId("sweep").replaceChildren(draft.sweep.element);
  solved = null;
  showWelcome();
  reflectDesign();
}

function setRunning(running) {
  isRunning = chooser.disabled = byId("reset").disabled = running;
  byId("run").ariaDisabled = running; // `disabled` would drop the keyboard's focus
}

function refuse(root, errors) {
  const title = errors.length > 1 ? `${errors.length} things to correct` : "One thing to correct";
  showTrouble(title, showFaults(root, errors));
}

/** On a phone the outcome lies below the form. Beside it, the form keeps the keyboard's focus. */
function bringIntoView() {
  const outcome = byId("outcome");
  outcome.scrollTop = 0;
  if (outcome.offsetTop > byId("request").offsetTop) {
    outcome.focus({ preventScroll: true });
    outcome.scrollIntoView();
  }
}

async function solve({ path, root, request }) {
  const errors = root.ownErrors?.() ?? [];
  if (errors.length) return refuse(root, errors);
  showProgress(null);
  let [job, polls] = [null, 0];
  for await (job of follow(path, request)) {
    showProgress(job);
    if (!polls++) bringIntoView();
  }
  await showEnd(job);
  bringIntoView();
  if (job.status !== "succeeded") return;
  solved = JSON.stringify(request);
  if (job.kind === "calculation") draft.lastResult = job.result;
  reflectDesign();
}

async function run() {
  if (isRunning) return;
  const submitted = submission();
  clearFaults(byId("request"));
  solved = null;
  setRunning(true);
  const problem = await solve(submitted).catch((error) => error);
  setRunning(false);
  if (!problem) return;
  if (problem.errors?.length) return refuse(submitted.root, problem.errors);
  bringIntoView();
  if (problem.status !== 401) return showTrouble("That did not work", problem.message);
  showTrouble("A key is needed", "This service runs jobs only for those who have an API key.");
  if (await askForKey("The service needs a key that it knows.")) await run();
}

async function copyCall() {
  getSelection().selectAllChildren(byId("curl"));
  // Browsers offer the clipboard only over HTTPS and on localhost.
  const copied = await navigator.clipboard?.writeText(byId("curl").textContent).then(
    () => true,
    () => false,
  );
  byId("copy").textContent = copied ? "Copied" : "Selected: now copy it";
}

function listen() {
  chooser.addEventListener("change", () => open(chooser.value));
  addEventListener("hashchange", () => isRunning || open(location.hash.slice(1)));
  byId("design").addEventListener("input", reflectDesign);
  for (const id of ["mode", "sweep"]) byId(id).addEventListener("input", reflectEdit);
  byId("key-dialog").addEventListener("close", reflectEdit);
  byId("copy").addEventListener("click", copyCall);
  byId("reset").addEventListener("click", () => {
    drafts.delete(chooser.value);
    open(chooser.value);
  });
  byId("request").addEventListener("submit", (event) => {
    event.preventDefault();
    run();
  });
}

try {
  calculations = await loadCalculations();
  const names = calculations.map(({ name }) => name);
  chooser.append(...names.map((name) => el("option", { value: name }, labelOfChoice(name))));
  open([location.hash.slice(1), "chimney", ...names].find((name) => names.includes(name)));
  listen();
  byId("request").hidden = false;
} catch (error) {
  showTrouble("The calculations could not be loaded", error.message);
  if (!(error instanceof Problem)) throw error;
}
