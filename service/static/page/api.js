// Calls to the service. The key travels in a header, so even notes and downloads are fetched.

import { apiKey } from "./key.js";
import { say } from "./words.js";

const POLL_MS = 500;
const PATIENCE = 30; // failed polls in a row; a service that restarts keeps its jobs

export const ROOT = new URL(document.body.dataset.root, location.href).href.replace(/\/$/, "");

/** A refusal, as the service words it. `status` is 0 if it did not answer. */
export class Problem extends Error {
  constructor(status, { detail, errors = [] }) {
    super(detail);
    Object.assign(this, { status, errors });
  }
}

export async function call(path, { method = "GET", body, wait } = {}) {
  const headers = {
    ...(apiKey() && { Authorization: `Bearer ${apiKey()}` }),
    ...(body && { "Content-Type": "application/json" }),
    ...(wait && { Prefer: `wait=${wait}` }),
  };
  const options = { method, headers, body: body && JSON.stringify(body) };
  const response = await fetch(ROOT + path, options).catch(() => {
    throw new Problem(0, { detail: say("The service cannot be reached. Is it still running?") });
  });
  if (response.ok) return response;
  const problem = await response.json().catch(() => null);
  const detail = say("The service answered with status {status}.", { status: response.status });
  throw new Problem(response.status, { detail, ...problem });
}

export const json = async (path, options) => (await call(path, options)).json();
export const isFinal = (job) => !["queued", "running"].includes(job.status);

const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));
const isPassing = (problem) => [0, 429, 502, 503, 504].includes(problem.status);

export const submit = (path, body) => json(path, { method: "POST", body, wait: 1 });

/** Yield a job about once a second, until it ends. */
export async function* follow(job) {
  yield job;
  for (let failures = 0; !isFinal(job); ) {
    const rest = pause(POLL_MS);
    try {
      job = await json(`/v1/jobs/${job.id}`, { wait: 1 });
      failures = 0;
    } catch (problem) {
      if (!isPassing(problem) || ++failures > PATIENCE) throw problem;
      await pause(2 * POLL_MS);
    }
    yield job;
    if (!isFinal(job)) await rest;
  }
}
