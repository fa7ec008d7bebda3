// Send the draft as a job, or take up one that exists, and show how it ends. One at a time.

import { follow, json, Problem, submit } from "./api.js";
import { draft, keepDraft, notify, reflectDesign } from "./desk.js";
import { byId } from "./dom.js";
import { clearFaults, showFaults } from "./faults.js";
import { askForKey } from "./key.js";
import { showEnd, showProgress, showTrouble, showWelcome } from "./outcome.js";
import { say } from "./words.js";

export let isRunning = false;

function setRunning(running) {
  isRunning = running;
  for (const control of document.querySelectorAll("#starts button, #open")) control.ariaDisabled = running;
  byId("run").ariaDisabled = running; // `disabled` would drop the keyboard's focus
}

function refuse(root, errors) {
  const many = say("{count} things to correct", { count: errors.length });
  showTrouble(errors.length > 1 ? many : say("One thing to correct"), showFaults(root, errors));
}

/** On a phone the outcome lies below the form. Beside it, the form keeps the keyboard's focus. */
function bringIntoView() {
  const outcome = byId("outcome");
  const isBelow = outcome.offsetTop > byId("request").offsetTop;
  outcome.scrollTop = 0;
  if (isBelow || document.activeElement === document.body) outcome.focus({ preventScroll: true });
  if (isBelow) outcome.scrollIntoView();
}

/** Does something that calls the service, and again once the user has given a key that it needs. */
export async function busyWith(action) {
  if (isRunning) return;
  setRunning(true);
  byId("calculation").disabled = true;
  const problem = await action().then(() => null, (error) => error);
  byId("calculation").disabled = false;
  setRunning(false);
  if (!problem) return;
  if (problem.errors?.length) return refuse(draft.root, problem.errors);
  bringIntoView();
  if (problem.status === 401) {
    showTrouble(say("A key is needed"), say("This service runs jobs only for those who have an API key."));
    if (await askForKey(say("The service needs a key that it knows."))) await busyWith(action);
    return;
  }
  showTrouble(say("That did not work"), problem.message);
  if (!(problem instanceof Problem)) throw problem;
}

export async function watch(first) {
  let job;
  for await (job of follow(first)) showProgress(job);
  const found = await showEnd(job, draft.calculation);
  if (found) draft.last = { result: job.result, checks: found.checks };
  reflectDesign();
}

export function run() {
  return busyWith(async () => {
    clearFaults(byId("request"));
    draft.job = undefined;
    keepDraft();
    const errors = draft.study?.ownErrors() ?? [];
    if (errors.length) return refuse(draft.root, errors);
    showProgress(null);
    const request = draft.root.read();
    const job = await submit(draft.path, request);
    draft.solvedBy(job.id, request);
    keepDraft();
    bringIntoView();
    await watch(job);
    bringIntoView();
  });
}

/** Null if the service no longer has it. */
export function jobCalled(id) {
  return json(`/v1/jobs/${encodeURIComponent(id)}`).catch((problem) => {
    if (problem.status !== 404) throw problem;
    return null;
  });
}

/** Shows the job that last solved the draft, if it has one. */
export async function resume() {
  if (!draft.job) return;
  const focused = document.activeElement;
  await busyWith(async () => {
    const job = await jobCalled(draft.job);
    if (job) return watch(job);
    draft.job = undefined;
    keepDraft();
    showWelcome();
    notify(say("The last result has expired. Your design is still here."));
  });
  if (document.activeElement === document.body) focused.focus();
}
