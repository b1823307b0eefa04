// The job on the desk, and its comparison once there is one.
import { emptyJob } from "./job.js";

/** @type {{job: Job, comparison?: Comparison}} */
export const state = { job: emptyJob() };

/** @type {(() => void)[]} */
const watchers = [];

/** @type {(watcher: () => void) => void} It is called now, and after every change. */
export const watchState = (watcher) => {
  watchers.push(watcher);
  watcher();
};

/** @type {(job: Job, comparison?: Comparison) => void} */
export const setState = (job, comparison) => {
  Object.assign(state, { job, comparison });
  for (const watcher of watchers) watcher();
};

/** @type {(changes: Partial<Job>) => void} */
export const changeJob = (changes) => setState({ ...state.job, ...changes });
