// One calculation's work in hand: its design, its studies, and the job that last solved it.

import { formOf } from "./form.js";
import { keep, kept } from "./storage.js";
import { studyOf } from "./study.js";

const STUDY_PATHS = { sweep: "/v1/sweeps", optimization: "/v1/optimizations" };

export class Draft {
  #settings; // of each study that has not been drawn yet
  #studies = {};
  #solved; // the request behind `job`, as JSON

  /** `kind` is that of the job that it makes: "calculation", "sweep" or "optimization". */
  constructor(calculation, { design, kind = "calculation", studies = {}, step, names = {}, job, isStale }) {
    Object.assign(this, { calculation, kind, names, job, form: formOf(calculation, design, step) });
    this.#settings = studies;
    this.#solved = job && !isStale ? this.#written() : null;
  }

  /** As the browser has kept it, or else from the first template. */
  static of(calculation) {
    return new Draft(calculation, kept(`draft/${calculation.name}`) ?? { design: calculation.templates[0].request });
  }

  /** Null for a single design. */
  get study() {
    if (this.kind === "calculation") return null;
    this.#studies[this.kind] ??= studyOf(this.calculation, this.form, this.kind, this.#settings[this.kind]);
    return this.#studies[this.kind];
  }

  /** The node that reads the request. */
  get root() {
    return this.study ?? this.form;
  }

  get path() {
    return STUDY_PATHS[this.kind] ?? this.calculation.path;
  }

  /** Whether the form has changed since its job was sent. */
  get isStale() {
    return Boolean(this.job) && this.#solved !== this.#written();
  }

  #written() {
    return JSON.stringify(this.root.read());
  }

  solvedBy(job, request) {
    this.job = job;
    this.#solved = JSON.stringify(request);
  }

  /** What the constructor takes. */
  state() {
    const drawn = Object.entries(this.#studies).map(([kind, study]) => [kind, study.settings()]);
    const studies = { ...this.#settings, ...Object.fromEntries(drawn) };
    const { kind, names, job, isStale } = this;
    return { design: this.form.read(), kind, studies, step: this.form.step?.(), names, job, isStale };
  }

  /** Whether it will outlast a reload. */
  keep() {
    keep("calculation", this.calculation.name);
    return keep(`draft/${this.calculation.name}`, this.state());
  }
}
